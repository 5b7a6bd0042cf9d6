import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isUntouched, mapChildren, withFields } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import { findAll } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { isSmallConstant } from './reading-values.ts';
import { Usage } from './usage.ts';

type Call = NodeOf<'CallExpression'>;

/** A flag that is only ever set on the way out is `false` in every call, and needs no parameter. */
export function dropConstantParameters(body: Node[], { types, owner }: Unit): Node[] {
  // In TypeScript the constant would have a narrower type than the parameter.
  if (types) return body;
  const parts = findAll(body, (node) => isHelper(node) || node.call !== undefined, isUntouched);
  const constants = new Map<Variable, Node>();
  const dropped = new Map<Variable | undefined, number[]>();
  for (const helper of parts.filter(isHelper).filter((each) => each.helper.site.owner === owner)) {
    const calls = parts.filter(
      (node): node is Call =>
        node.type === 'CallExpression' && node.callee.variable === helper.helper.variable,
    );
    for (const [index, { variable }] of helper.params.entries()) {
      const value =
        variable &&
        constantOf(
          variable,
          calls.map((call) => call.arguments[index]),
          helper,
        );
      if (!value) continue;
      constants.set(variable, value);
      dropped.set(helper.helper.variable, [...(dropped.get(helper.helper.variable) ?? []), index]);
    }
  }
  if (constants.size === 0) return body;

  function visit(node: Node): Node {
    const without = (name: Node | null, list: Node[]): Node[] =>
      list.filter((_, index) => !dropped.get(name?.variable)?.includes(index));
    if (isHelper(node))
      return mapChildren(withFields(node, { params: without(node.id, node.params) }), visit);
    if (node.type === 'CallExpression' && node.call)
      return mapChildren(
        withFields(node, { arguments: without(node.callee, node.arguments) }),
        visit,
      );
    return (node.variable && constants.get(node.variable)) ?? mapChildren(node, visit);
  }
  return body.map(visit);
}

function constantOf(
  parameter: Variable,
  passed: (Node | undefined)[],
  helper: HelperNode,
): Node | undefined {
  const [first, another] = passed.filter((value) => value?.variable !== parameter);
  if (!first || another || !isSmallConstant(first) || parameter.captured) return undefined;
  const { reads, writes } = new Usage([helper]).of(parameter);
  const returned = findAll(
    helper,
    (node) => node.type === 'ReturnStatement' && node.argument?.variable === parameter,
  );
  return writes === 0 && reads === passed.length - 1 + returned.length ? first : undefined;
}
