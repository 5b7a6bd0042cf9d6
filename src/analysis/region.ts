import type { Node, Span } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { isClass, isFunction } from '../syntax/shapes.ts';
import { insideAny } from '../syntax/spans.ts';
import { reachedFrom, type Link } from './call-graph.ts';
import type { Program } from './program.ts';

/**
 * Doubt has a direction. What is required is not met by code that cannot run, and what is forbidden
 * is not proved by a call that only may be to the function of that name.
 */
export type Purpose = 'forbid' | 'require';

/** The functions that `in` names, and those that count as run by them. */
export interface Focus {
  name: string;
  transitive: boolean;
  starts: ReadonlySet<Node>;
  reached: ReadonlySet<Node>;
}

/** The part of a program that a rule is asked about. */
export interface Region {
  program: Program;
  purpose: Purpose;
  /** The files that hold some of it. */
  files: readonly SourceFile[];
  focus?: Focus | undefined;
  includes: (file: SourceFile, place: Span) => boolean;
  /** Whether a call counts for the region's purpose. */
  counts: (link: Link) => boolean;
  /** The same part, for the other purpose: to require an absence is to forbid. */
  opposite: () => Region;
}

export function regionOf(
  program: Program,
  purpose: Purpose,
  files = program.files,
  starts?: ReadonlySet<Node>,
): Region {
  const running = purpose === 'require' ? lazily(() => program.runningCode(starts)) : undefined;
  const held = new Set(files);
  return {
    program,
    purpose,
    files,
    includes: (file, place) =>
      held.has(file) &&
      program.isJudged(file, place) &&
      (running?.().includesPlace(file, place) ?? true),
    counts: ({ site, certainty }) =>
      running ? running().includes(site) : certainty !== 'doubtful',
    opposite: () => regionOf(program, purpose === 'forbid' ? 'require' : 'forbid', files, starts),
  };
}

/** A function, those inside it and, if `transitive`, those it reaches. Nothing if it is absent. */
export function focusOn(name: string, transitive: boolean, outer: Region): Region | undefined {
  const { program, purpose } = outer;
  const starts = new Set(program.functionsNamed(name, outer.files, purpose === 'forbid'));
  if (starts.size === 0) return undefined;
  const whole = regionOf(program, purpose, program.files, starts);
  const follows = (link: Link): boolean =>
    link.certainty !== 'namesake' && (purpose === 'forbid' || whole.counts(link));
  const all = [...reachedFrom(program.calls, starts, follows)].filter(
    (node) => isFunction(node) || isClass(node),
  );
  const covers = coverageOf(transitive ? all : [...starts], program);
  const reached = new Set(
    all.filter((node) => transitive || covers.get(program.fileOf(node))?.(node.start)),
  );
  return {
    ...whole,
    files: program.files.filter((file) => covers.has(file)),
    focus: { name, transitive, starts, reached },
    includes: (file, place) => !!covers.get(file)?.(place.start) && whole.includes(file, place),
    opposite: () => focusOn(name, transitive, outer.opposite()) ?? outer.opposite(),
  };
}

function coverageOf(roots: Node[], program: Program): Map<SourceFile, (offset: number) => boolean> {
  const spans = new Map<SourceFile, Span[]>();
  for (const root of roots) {
    const list = spans.get(program.fileOf(root)) ?? [];
    spans.set(program.fileOf(root), list);
    list.push(...codeOf(root));
  }
  return new Map([...spans].map(([file, list]) => [file, insideAny(list)]));
}

/** Constructing a class runs its fields, but not all of its methods. */
function codeOf(root: Node): Span[] {
  if (!isClass(root)) return [root];
  const fields = root.body.body.filter(({ type }) => type !== 'MethodDefinition');
  return [{ start: root.start, end: root.body.start + 1 }, ...fields];
}

function lazily<Value>(workOut: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= workOut());
}
