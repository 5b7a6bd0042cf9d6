import type { Node } from '../../syntax/nodes.ts';
import { assignDistinct } from '../outlines/assign.ts';
import { distinct, NO_CAPTURES, type Captures } from './captures.ts';
import type { ItemMatcher } from './sequences.ts';
import { mentionsIn, type Template } from './template.ts';

/**
 * Whether a list means the same in any order. Items that could compete for one node while they
 * capture something are kept in order, since trying all their orders takes exponential time.
 */
export function isUnordered(holder: Node, items: readonly Template[]): boolean {
  if (holder.type === 'TSUnionType') return items.every((item) => mentionsIn(item).size === 0);
  if (!/^(ClassBody|ObjectExpression|ObjectPattern)$/.test(holder.type)) return false;
  const names = items.filter((item) => item.is !== 'run' || item.name).map(memberNameOf);
  return !names.includes(undefined) && new Set(names).size === names.length;
}

/** The ways in which each item matches a node of its own. Only a run allows further nodes. */
export function matchInAnyOrder(
  items: readonly Template[],
  nodes: readonly Node[],
  matcher: ItemMatcher,
): readonly Captures[] {
  const wanted = items.filter(({ is }) => is !== 'run');
  const allowsOthers = wanted.length < items.length;
  if (!allowsOthers && nodes.length !== wanted.length) return [];
  const options = new Map(
    wanted.map((item) => [item, nodes.filter((node) => matcher.waysAt(item, node).length > 0)]),
  );
  if (!assignDistinct(options)) return [];
  return [...options]
    .map(([item, fitting]) => distinct(fitting.flatMap((node) => matcher.waysAt(item, node))))
    .reduce((a, b) => matcher.both(a, b), [NO_CAPTURES]);
}

function memberNameOf(item: Template): string | undefined {
  if (item.is !== 'construct' || item.traits.has('computed')) return undefined;
  const key = item.parts.get('key');
  return key?.is === 'construct' ? key.traits.get('name') : undefined;
}
