import { aliasesOf } from '../analysis/aliases.ts';
import { isTestFile } from '../analysis/import-paths.ts';
import type { Region } from '../analysis/region.ts';
import type { Node, Span } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';

/** A node or a stretch of text that a rule found, with words of its own where it has any. */
export interface Place extends Span {
  message?: string | undefined;
  hint?: string | undefined;
}

export interface Finding {
  file: SourceFile;
  place: Place;
}

export interface Outcome {
  findings: readonly Finding[];
  /** What is lacking, piece by piece. It is asked for where the rule is required and finds nothing. */
  shortfalls?: (() => readonly Finding[]) | undefined;
  /**
   * Why the rule cannot be judged, such as that the function that `in` names is absent. Finding
   * nothing is then no pass, so a checker reports this under `forbid` and `require` alike.
   */
  obstacle?: string | undefined;
  /** The part of the region that the rule was limited to. */
  home?: Region | undefined;
}

/** The one thing that a rule does. */
export type Search = (region: Region) => Outcome;

/** For a rule that reads one file at a time. */
export function findingsIn(
  region: Region,
  placesIn: (file: SourceFile) => Iterable<Place>,
): Finding[] {
  return region.files.flatMap((file) =>
    [...new Set(placesIn(file))].flatMap((place) =>
      region.includes(file, place) ? { file, place } : [],
    ),
  );
}

/** For a rule that finds nodes anywhere in the program. */
export function findingsAt(region: Region, nodes: Iterable<Node>): Finding[] {
  return [...new Set(nodes)]
    .map((node) => ({ file: region.program.fileOf(node), place: node }))
    .filter(({ file, place }) => region.includes(file, place));
}

/** After `const biggest = Math.max`, a region that uses `biggest` uses `Math.max`. */
export function findingsThroughAliases(region: Region, nodes: readonly Node[]): Finding[] {
  const { program } = region;
  const outside = nodes.filter((node) => !region.includes(program.fileOf(node), node));
  return findingsAt(region, [...nodes, ...aliasesOf(outside, program)]);
}

/** What is missing has no place of its own, so it is reported at the start of a file. */
export function startOf(region: Region, words?: Omit<Place, keyof Span>): Finding {
  const { program, focus, files } = region;
  const [start] = focus?.starts ?? [];
  const isTest = ({ filename }: SourceFile): boolean => isTestFile(filename);
  const file = start
    ? program.fileOf(start)
    : (files.find((each) => !isTest(each) && each.program.body.length > 0) ??
      files.find((each) => !isTest(each)) ??
      files[0]);
  if (!file) throw new Error('A region has at least one file.');
  return { file, place: { start: 0, end: 0, ...words } };
}
