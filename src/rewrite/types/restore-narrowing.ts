import type { Node } from '../../syntax/nodes.ts';
import { make } from '../tree/build.ts';
import { isNew, mapChildren } from '../tree/edit.ts';
import { findAll } from '../tree/search.ts';
import { mapAllLists } from '../tree/statements.ts';
import type { FileTypes } from './file-types.ts';
import type { NarrowingFlow } from './follow-narrowing.ts';
import { followRewrite, staysNonNull } from './follow-rewrite.ts';
import { valuesNeedingNonNull } from './non-null-values.ts';
import type { Snapshots } from './snapshots.ts';
import { staleValues } from './stale-narrowing.ts';

/**
 * Gives back the narrowing that code had in the source and lost by moving into a function. In order
 * of preference: the helper becomes an arrow function, the reference gets a `!`, or it is cast to
 * the type that it has just before the helper.
 */
export function restoreNarrowing(
  body: Node[],
  owner: Node,
  snapshots: Snapshots,
  file: FileTypes,
): Node[] {
  const flow = followRewrite(body, owner, file);
  const passedValues = valuesNeedingNonNull(body, owner, file);
  const stale = staleValues(body, flow, file);

  function restore(node: Node, parent?: Node): Node {
    const restored = mapChildren(node, (child) => restore(child, node));
    const wider = stale.get(node);
    if (wider) return cast(restored, wider);
    if (
      parent?.type === 'TSNonNullExpression' ||
      (parent?.type === 'TSAsExpression' && isNew(parent))
    )
      return restored;
    const needsNonNull = node.neededNarrowing?.nonNull === true || passedValues.has(node);
    if (
      !flow.reads.has(node) ||
      !(needsNonNull || node.neededNarrowing || isIteratorValue(node, flow))
    )
      return restored;

    const fact = flow.reads.get(node);
    for (const helper of fact?.through ?? []) helper.asConstant = true;
    const [reason] = fact?.reasons ?? [];
    const snapshot =
      reason?.why === 'lost' &&
      node.neededNarrowing?.refinement === 'type' &&
      snapshots.of(node, reason.helper);
    if (snapshot) return cast(restored, snapshot);
    return needsNonNull && !staysNonNull(node, flow)
      ? make('TSNonNullExpression', { expression: restored })
      : restored;
  }
  const restored = body.map((node) => restore(node));
  // References to the outer function's variables stay marked, until that function is rewritten.
  for (const node of findAll(restored, ({ neededNarrowing }) => !!neededNarrowing)) {
    const home = node.variable?.binding?.scope.node;
    if (!home || !file.analysis.ancestorsOf(owner).includes(home)) delete node.neededNarrowing;
  }
  return mapAllLists(restored, (list) => list.flatMap((node) => [...snapshots.before(node), node]));
}

function cast(expression: Node, typeAnnotation: Node): Node {
  return make('TSAsExpression', { expression, typeAnnotation });
}

function isIteratorValue(node: Node, flow: NarrowingFlow): boolean {
  return !!flow.reads
    .get(node)
    ?.reasons.some((each) => each.why === 'refined' && each.test === 'done');
}
