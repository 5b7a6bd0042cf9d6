import type { Node } from '../../syntax/nodes.ts';
import { isHelper } from '../tree/helper.ts';
import { findAll } from '../tree/search.ts';
import { keyOfReference } from './facts.ts';
import type { FileTypes } from './file-types.ts';
import type { NarrowingFlow } from './follow-narrowing.ts';
import { isConstant } from './guards.ts';

/**
 * TypeScript does not see that calling a helper assigns anything. After `let best: Item | null = null`
 * it would go on believing in the `null`. Gives each such value the type that it has to be cast to.
 */
export function staleValues(body: Node[], flow: NarrowingFlow, file: FileTypes): Map<Node, Node> {
  const stale = new Map<Node, Node>();
  for (const node of findAll(body, isHelper)) {
    const { loop } = node.helper.site;
    for (const { left } of findAll(node, (each) => each.type === 'AssignmentExpression')) {
      const key = keyOfReference(left) ?? '';
      const values = (flow.closures.get(node)?.get(key)?.reasons ?? []).flatMap((reason) =>
        'value' in reason && isConstant(reason.value) ? reason.value : [],
      );
      const binding = left.variable?.binding;
      const type =
        values[0] && ((binding && file.chosen.get(binding)) ?? file.declaredTypeOf(left));
      if (!type || !file.isWritable(type, loop, true)) continue;
      const isBoolean = type.type === 'TSBooleanKeyword';
      const isEnum = file.names.declarationsOf(type)[0]?.type === 'TSEnumDeclaration';
      if (!isBoolean && !isEnum && file.names.expand(type).length === 1) continue;

      // A boolean that is believed to be `false` is a type error only in a comparison.
      const minds = (read: Node): boolean =>
        read.start >= loop.end &&
        keyOfReference(read) === key &&
        (!isBoolean || file.analysis.parentOf(read)?.type === 'BinaryExpression');
      if ([...flow.reads.keys()].some(minds)) for (const value of values) stale.set(value, type);
    }
  }
  return stale;
}
