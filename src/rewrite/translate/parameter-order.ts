import type { Loop, Node } from '../../syntax/nodes.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { binary } from '../tree/build.ts';
import { isPure } from '../tree/evaluation.ts';
import { onlyReads } from '../tree/purity.ts';
import { findAll, isFunctionBoundary, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { repeatedCode, type Iteration } from './iteration.ts';

/** In the lesson style, what steers the loop comes first, and what it builds up comes last. */
export function orderParameters(
  parameters: Variable[],
  loop: Loop,
  iteration: Iteration,
  analysis: FileAnalysis,
): Variable[] {
  const code = repeatedCode(loop, iteration);
  if (!analysis.isLesson) return inOrderOfEffects(parameters, code, false);
  const counted = variablesIn(iteration.update);
  const tested = variablesIn(iteration.test ?? []);
  const indexes = variablesIn(
    findAll(code, (node) => node.type === 'MemberExpression').flatMap((node) =>
      node.computed ? node.property : [],
    ),
  );
  const together = movingTogether(code);
  const isResult = ({ binding }: Variable): boolean =>
    (binding?.references.at(-1)?.identifier.start ?? 0) > loop.end;
  const rank = (variable: Variable): number => {
    if (counted.has(variable)) return 0;
    if (together.has(variable) && (parameters.length > 2 || variable.name.length <= 2)) return 2;
    if (tested.has(variable) || indexes.has(variable)) return 1;
    return variable.accumulates ? 4 : isResult(variable) ? 3 : 2;
  };
  return inOrderOfEffects(
    parameters.toSorted((a, b) => rank(a) - rank(b)),
    code,
    analysis.hasPlainReads,
  );
}

/** Variables that hand their values on, as in `a = b`. They stay in the student's order. */
function movingTogether(code: Node[]): Set<Variable> {
  const isAlias = (node: Node): boolean =>
    node.type === 'VariableDeclarator' && node.init?.type === 'Identifier';
  const handsOn = (node: Node): boolean =>
    node.type === 'AssignmentExpression' &&
    node.operator === '=' &&
    (node.left.type === 'ArrayPattern'
      ? node.left.elements.every((each) => each?.type === 'Identifier')
      : node.left.type === 'Identifier' && node.right.type === 'Identifier');
  return variablesIn(findAll(code, (node) => handsOn(node) || isAlias(node)));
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
  for (const [position, write] of findAll(code, matters, isFunctionBoundary).entries()) {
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
  return !isPure(value, () => true) && !(hasPlainReads && onlyReads(value));
}
