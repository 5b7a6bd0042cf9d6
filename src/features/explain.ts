import type { Path } from '../syntax/paths.ts';
import { isFunction } from '../syntax/shapes.ts';
import { features } from './catalogue/index.ts';
import { constructsAt } from './classify.ts';
import { phraseFor } from './constructs.ts';
import type { Use } from './disallowed.ts';
import { breadthOf, type Feature } from './feature.ts';
import { wholeOf } from './forms.ts';

/** What a student sees as one thing: a use, and those inside it that come with it. */
export interface Group extends Use {
  members: Use[];
}

/** These mean nothing apart from the function, loop or class around them, however far out. */
const DEPENDENT = new Set([
  'ReturnStatement',
  'BreakStatement',
  'ContinueStatement',
  'AssignmentPattern',
  'ThisExpression',
  'AssignmentExpression:this',
  'UpdateExpression:this',
  'Super',
  'AwaitExpression',
  'YieldExpression',
  'TSInferType',
]);

// Widest first, so that the narrowest feature is the one left in the map.
const NARROWEST = new Map<string, Feature>(
  Object.values(features)
    .sort((a, b) => breadthOf(b) - breadthOf(a) || (a.name < b.name ? 1 : -1))
    .flatMap((feature) => [...feature.constructs].map((name) => [name, feature] as const)),
);

/** The built-in feature that a use is reported under. */
export function featureNameFor({ constructs: [first = ''] }: Use): string {
  return NARROWEST.get(wholeOf(first))?.name ?? 'unknown-syntax';
}

export function phraseForAll(constructs: readonly string[]): string {
  return [...new Set(constructs.map(phraseFor))].join(' or ');
}

/**
 * Joins `a + b + c`, or a loop and its `break`, into one group. Anything else inside a use, such
 * as a second loop, starts its own. `uses` must list parents first.
 */
export function groupUses(uses: readonly Use[]): Group[] {
  const groups: Group[] = [];
  const groupAt = new Map<Path, Group>();
  for (const use of uses) {
    const { path, constructs } = use;
    let group = enclosingGroup(use, groupAt);
    if (!group) groups.push((group = { path, constructs, members: [] }));
    group.members.push(use);
    groupAt.set(path, group);
  }
  return groups;
}

function enclosingGroup(use: Use, groupAt: ReadonlyMap<Path, Group>): Group | undefined {
  const dependent = use.constructs.every((construct) => DEPENDENT.has(wholeOf(construct)));
  if (!dependent && standsAlone(use.path)) return undefined;
  for (let outer = use.path.parent; outer; outer = outer.parent) {
    const group = groupAt.get(outer);
    if (group && use.constructs.every((construct) => comesWith(construct, group))) return group;
    if (!dependent && (standsAlone(outer) || constructsAt(outer).length > 0)) break;
  }
  return undefined;
}

function standsAlone({ node, key }: Path): boolean {
  const isElseIf = node.type === 'IfStatement' && key === 'alternate';
  const isStatement = node.type.endsWith('Statement') || key === 'body';
  return isFunction(node) || (isStatement && !isElseIf);
}

function comesWith(construct: string, group: Group): boolean {
  return group.constructs.some((outer) =>
    NARROWEST.get(wholeOf(outer))?.constructs.has(wholeOf(construct)),
  );
}
