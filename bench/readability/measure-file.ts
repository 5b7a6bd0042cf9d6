import type { Node } from '../../src/syntax/nodes.ts';
import { parse, type SourceFile } from '../../src/syntax/parse.ts';
import { isFunction, isLoop } from '../../src/syntax/shapes.ts';
import { walk } from '../../src/syntax/walk.ts';
import { opensWithBaseCase } from './base-case.ts';
import { assignedBy, findAdded, type NamedFunction } from './helpers.ts';
import { judgeLoopHolders, type Shortfalls } from './loop-holders.ts';
import { recursiveCalls } from './tail-calls.ts';
import { countTokens } from './tokens.ts';

/** A piece of the rewritten text. `place` is `path:line`. */
export interface Excerpt {
  place: string;
  text: string;
}

export interface FileMeasures {
  path: string;
  typescript: boolean;
  loops: number;
  rewritten: number;
  tokensAdded: number;
  loopsLeft: Excerpt[];
  /** The names of the added functions that are not helpers. */
  support: string[];
  helpers: (Excerpt & { name: string; assigns: string[]; baseCaseFirst: boolean })[];
  recursiveCalls: (Excerpt & { inTail: boolean })[];
  /** The functions that held the loops. For a loop outside any function, its helper. */
  functions: Excerpt[];
  /** Every function that had a loop of its own, rewritten or not. */
  loopHolders: (Excerpt & Shortfalls)[];
}

/** Takes nothing but the two texts, so that the rewrite does not mark its own work. */
export function measureFile(path: string, original: string, rewritten: string): FileMeasures {
  const before = parse(original, { filename: path });
  const after = parse(rewritten, { filename: path });
  const added = findAdded(before.program, after.program);
  const { helpers, support } = added;
  const loops = loopsIn(before).length;
  const loopsLeft = loopsIn(after).map((loop) => excerptOf(loop, after));
  return {
    path,
    typescript: before.typescript,
    loops,
    rewritten: loops - loopsLeft.length,
    loopsLeft,
    support: support.map(({ id }) => id.name),
    tokensAdded:
      original === rewritten ? 0 : countTokens(path, rewritten) - countTokens(path, original),
    helpers: helpers.map((helper) => ({
      ...excerptOf(helper.node, after),
      name: helper.id.name,
      assigns: assignedBy(helper, helpers),
      baseCaseFirst: opensWithBaseCase(helper),
    })),
    recursiveCalls: recursiveCalls(after.program, helpers).map(({ node, inTail }) => ({
      ...excerptOf(node, after),
      inTail,
    })),
    functions: ownersOf(helpers, after).map((node) => excerptOf(node, after)),
    loopHolders: judgeLoopHolders(before, after, added).map(({ node, ...shortfalls }) => ({
      ...excerptOf(node, after),
      ...shortfalls,
    })),
  };
}

function loopsIn({ program }: SourceFile): Node[] {
  const loops: Node[] = [];
  walk(program, (node) => {
    if (isLoop(node)) loops.push(node);
  });
  return loops;
}

function ownersOf(helpers: NamedFunction[], { program }: SourceFile): Node[] {
  const added = new Set<Node>(helpers.map(({ node }) => node));
  const ownerOf = new Map<Node | undefined, Node | undefined>();
  walk(program, (node, parent) => {
    const outer = ownerOf.get(parent);
    ownerOf.set(node, isFunction(node) && !(outer && added.has(node)) ? node : outer);
  });
  return [...new Set(helpers.flatMap(({ node }) => ownerOf.get(node) ?? []))];
}

/** From the start of its line, which holds the name of a method or an arrow function. */
function excerptOf({ start, end }: Node, { filename = '', text, positionAt }: SourceFile): Excerpt {
  return {
    place: `${filename}:${positionAt(start).line}`,
    text: text.slice(text.lastIndexOf('\n', start) + 1, end),
  };
}
