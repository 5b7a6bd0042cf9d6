import type { Node } from '../../syntax/nodes.ts';
import { binary } from '../tree/build.ts';
import { isInert } from '../tree/evaluation.ts';
import { findAll, runsOnItsOwn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';

/**
 * Arguments are evaluated from left to right. So the parameters whose new values may have effects
 * trade places until they are in the order of their assignments, and can all be written in the call.
 */
export function inOrderOfEffects(parameters: Variable[], code: Node[]): Variable[] {
  const lastEffects = new Map<Variable, number>();
  for (const [position, write] of findAll(code, mayHaveEffects, runsOnItsOwn).entries()) {
    const { variable } =
      'left' in write ? write.left : 'argument' in write && write.argument ? write.argument : write;
    if (variable) lastEffects.set(variable, position);
  }
  const inOrder = parameters
    .filter((variable) => lastEffects.has(variable))
    .sort((a, b) => (lastEffects.get(a) ?? 0) - (lastEffects.get(b) ?? 0));
  return parameters.map((variable) =>
    lastEffects.has(variable) ? (inOrder.shift() ?? variable) : variable,
  );
}

function mayHaveEffects(node: Node): boolean {
  if (node.type === 'UpdateExpression') return !node.operand || node.operand === 'not-bigint';
  if (node.type !== 'AssignmentExpression') return false;
  const { operator, left, right } = node;
  const value = operator === '=' ? right : binary(left, operator.slice(0, -1), right);
  return !isInert(value, () => true);
}
