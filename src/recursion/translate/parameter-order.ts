import type { Loop, Node } from '../../syntax/nodes.ts';
import type { Survey } from '../analyse/survey.ts';
import { binary } from '../tree/build.ts';
import { isInert } from '../tree/evaluation.ts';
import { onlyReads } from '../tree/purity.ts';
import { findAll, runsOnItsOwn, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { repeatedCode, type Iteration } from './iteration.ts';

/** In the lesson style, what steers the loop comes first, and what it builds up comes last. */
export function orderParameters(
  parameters: Variable[],
  loop: Loop,
  iteration: Iteration,
  survey: Survey,
): Variable[] {
  const code = repeatedCode(loop, iteration);
  if (!survey.isLesson) return inOrderOfEffects(parameters, code, false);
  const tested = variablesIn(iteration.test ?? []);
  // Variables that move on together, as `a` and `b` do, stay in the student's order.
  const isSteering = (variable: Variable): boolean =>
    tested.has(variable) && (parameters.length === 2 || variable.binding?.kind === 'parameter');
  const counted = variablesIn(iteration.update);
  const rank = (variable: Variable): number =>
    counted.has(variable) || isSteering(variable) ? 0 : variable.accumulates ? 2 : 1;
  return inOrderOfEffects(
    parameters.toSorted((a, b) => rank(a) - rank(b)),
    code,
    survey.hasPlainReads,
  );
}

/**
 * Arguments are evaluated from left to right. So the parameters whose new values may have effects
 * trade places until they are in the order of their assignments, and can all be written in the call.
 */
function inOrderOfEffects(
  parameters: Variable[],
  code: Node[],
  hasPlainReads: boolean,
): Variable[] {
  const matters = (node: Node): boolean => mayHaveEffects(node, hasPlainReads);
  const lastEffects = new Map<Variable, number>();
  for (const [position, write] of findAll(code, matters, runsOnItsOwn).entries()) {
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

function mayHaveEffects(node: Node, hasPlainReads: boolean): boolean {
  if (node.type === 'UpdateExpression') return !node.operand || node.operand === 'not-bigint';
  if (node.type !== 'AssignmentExpression') return false;
  const { operator, left, right } = node;
  const value = operator === '=' ? right : binary(left, operator.slice(0, -1), right);
  return !isInert(value, () => true) && !(hasPlainReads && onlyReads(value));
}
