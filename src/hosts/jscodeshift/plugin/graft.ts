import type { ASTPath, Collection, File, JSCodeshift } from 'jscodeshift';
import { isNode } from '../../../syntax/walk.ts';

type Fields = Record<string, unknown>;

/** Recast's record of the source. Its tokens look like nodes. */
const BOOKKEEPING = new Set(['loc', 'tokens']);

/**
 * Makes `root` equal to `fresh`. Only the bodies of the functions that lost a loop get new nodes:
 * the others are updated in place, so that paths which the transform holds stay in the tree.
 */
export function graft(
  j: JSCodeshift,
  root: Collection<File>,
  fresh: Collection<File>,
  rewritten: ASTPath[],
): void {
  const owners = rewritten.map((loop) => ownerOf(j, loop));
  const renewed = new Set<unknown>(owners.map(({ node }) => node));
  const updated = new Set<unknown>();
  /** Both halves of a shorthand such as `{ a }` can be one node. */
  const standIns = new Map<unknown, unknown>();

  function merge(old: unknown, next: unknown): unknown {
    if (Array.isArray(old) && Array.isArray(next)) return mergeList(old, next);
    if (standIns.has(next)) return standIns.get(next);
    if (!isNode(old) || !isNode(next) || old.type !== next.type || updated.has(old)) return next;
    updated.add(old);
    standIns.set(next, old);
    update(old as unknown as Fields, next as unknown as Fields);
    return old;
  }

  function update(old: Fields, next: Fields): void {
    for (const key of Object.keys(old)) if (!(key in next)) Reflect.deleteProperty(old, key);
    for (const [key, value] of Object.entries(next)) {
      const isNew = BOOKKEEPING.has(key) || (key === 'body' && renewed.has(old));
      old[key] = isNew ? value : merge(old[key], value);
    }
    // Recast copies the text of a node that still equals its `original`.
    Object.defineProperty(old, 'original', { value: next.original, writable: true });
  }

  function mergeList(old: unknown[], next: unknown[]): unknown[] {
    if (updated.has(old)) return next;
    updated.add(old);
    // Empty statements come and go in printing.
    const waiting = old.filter((item) => !j.EmptyStatement.check(item));
    let index = 0;
    old.length = 0;
    for (const item of next)
      old.push(j.EmptyStatement.check(item) ? item : merge(waiting[index++], item));
    return old;
  }

  merge(root.nodes()[0], fresh.nodes()[0]);
  // A scope lists its variables once, and `renameTo` relies on that list.
  for (const path of [...owners, ...root.find(j.Program).paths()])
    (path.scope as { scan: (again: boolean) => void } | null)?.scan(true);
}

function ownerOf(j: JSCodeshift, path: ASTPath): ASTPath {
  const isOwner = j.Function.check(path.node) || j.Program.check(path.node);
  return isOwner ? path : ownerOf(j, path.parent as ASTPath);
}
