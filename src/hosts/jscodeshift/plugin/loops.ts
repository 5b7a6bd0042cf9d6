import { distance } from 'fastest-levenshtein';
import type { ASTNode, ASTPath, Collection, JSCodeshift } from 'jscodeshift';

const LOOP_TYPE = /^(While|DoWhile|For|ForOf|ForIn)Statement$/;

/** What became of a loop that was left alone in a function that was rewritten. */
const successors = new WeakMap<ASTNode, ASTNode>();

export function loopsIn<Root>(j: JSCodeshift, collection: Collection<Root>): ASTPath[] {
  return collection.find(j.Statement, ({ type }) => LOOP_TYPE.test(type)).paths() as ASTPath[];
}

/** A loop stands for itself, and any other node for the loops within it. */
export function loopsChosenBy(j: JSCodeshift, collection: Collection<ASTNode>): Set<ASTNode> {
  const loops = collection
    .paths()
    .flatMap((path) => (LOOP_TYPE.test(path.node.type) ? [path] : loopsIn(j, j(path))));
  return new Set(loops.map(({ node }) => latest(node)));
}

function latest(loop: ASTNode): ASTNode {
  const successor = successors.get(loop);
  return successor ? latest(successor) : loop;
}

/** A node that was built or moved has no true position, but its twin in the printed text has. */
export function inSourceOrder(loops: ASTPath[], twins: ASTPath[]): ASTPath[] {
  if (
    loops.length !== twins.length ||
    loops.some((loop, i) => loop.node.type !== twins[i]?.node.type)
  )
    throw new Error('The tree has other loops once it is printed. Is an earlier edit valid?');
  const startOf = (twin: ASTPath | undefined): { line: number; column: number } =>
    (twin && 'loc' in twin.node ? twin.node.loc?.start : undefined) ?? { line: 0, column: 0 };
  return loops
    .map((loop, index) => ({ loop, ...startOf(twins[index]) }))
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .map(({ loop }) => loop);
}

/**
 * Lets a collection that was found before a rewrite choose its loops after it, as in
 * `loops.forEach((path) => j(path).toRecursion())`. A rewrite can move a loop and rename its
 * variables, so its successor is the new loop that reads most like it.
 */
export function followLoops(j: JSCodeshift, kept: ASTPath[], present: ASTPath[]): void {
  const before = new Set(kept.map(({ node }) => node));
  const after = new Set(present.map(({ node }) => node));
  const textOf = (loop: ASTNode): string => j(loop).toSource().replace(/\s+/g, '');
  const fresh = [...after].filter((loop) => !before.has(loop));
  const unclaimed = new Map(fresh.map((loop) => [loop, textOf(loop)]));

  for (const loop of before) {
    if (after.has(loop)) continue;
    const text = textOf(loop);
    const [nearest] = [...unclaimed]
      .filter(([{ type }]) => type === loop.type)
      .map(([other, otherText]) => ({ other, edits: distance(text, otherText) }))
      .sort((a, b) => a.edits - b.edits);
    if (!nearest) continue;
    successors.set(loop, nearest.other);
    unclaimed.delete(nearest.other);
  }
}
