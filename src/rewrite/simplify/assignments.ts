import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { binary, call, literal, make, read } from '../tree/build.ts';
import { withFields } from '../tree/edit.ts';
import { BIGINT, NUMBER } from '../tree/kinds.ts';
import { contains, isFunctionBoundary, isWrite } from '../tree/search.ts';
import { loopUnder, mapLists, shadows, type ListMapper } from '../tree/statements.ts';
import { isSplittable, type Variable } from '../tree/variable.ts';

/** `variable = value` */
export interface Assignment {
  variable: Variable;
  value: Node;
}

/** The assignment that a statement is, if it is a plain one that could become a constant. */
export function plainAssignment(node: Node | undefined): Assignment | undefined {
  const expression = node?.type === 'ExpressionStatement' ? node.expression : undefined;
  if (expression?.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  const { variable } = expression.left;
  return isSplittable(variable) ? { variable, value: expression.right } : undefined;
}

/** `x = …`, `x += …` or `x++` as a plain assignment, where that is exact. */
export function asAssignment(node: Node, runtime: Runtime): Assignment | undefined {
  if (node.type === 'UpdateExpression') {
    const { variable } = node.argument;
    const value = isSplittable(variable) ? stepped(node, runtime) : undefined;
    return variable && value && { variable, value };
  }
  if (node.type !== 'AssignmentExpression' || !isSplittable(node.left.variable)) return undefined;
  const { operator, left, right } = node;
  const value = operator === '=' ? right : binary(reading(left), operator.slice(0, -1), right);
  return { variable: node.left.variable, value };
}

/** `+ 1` would join a string and throw on a BigInt, and `- 1` would throw on a BigInt. */
function stepped(
  { operand, operator, argument }: NodeOf<'UpdateExpression'>,
  runtime: Runtime,
): Node | undefined {
  if (!operand) {
    const step = runtime.step(operator);
    return step && call(read(step), [reading(argument)]);
  }
  const one =
    operand === 'bigint' ? make('Literal', { value: 1n, raw: '1n', bigint: '1' }) : literal(1);
  const kinds = operand === 'number' ? NUMBER : operand === 'bigint' ? BIGINT : undefined;
  const before = withFields(reading(argument), { declaredKinds: kinds });
  if (operator === '--') return binary(before, '-', one);
  if (operand !== 'not-bigint') return binary(before, '+', one);
  const toNumber = runtime.global('Number');
  return toNumber && binary(call(read(toNumber), [before]), '+', one);
}

/** The target of a write as a read, which keeps its place in the source for the sake of comments. */
function reading(target: Node): Node {
  return withFields(target, { access: 'read' });
}

export function writesSplittable(code: Node | Node[]): boolean {
  return contains(code, (node) => isWrite(node) && isSplittable(node.variable), isFunctionBoundary);
}

/** Like `mapLists`, but leaves out code that can be cut short or repeated: in a `try` or a loop. */
export function mapOpenLists(node: Node, map: ListMapper): Node {
  if (loopUnder(node)) return node;
  if (node.type !== 'TryStatement') return mapLists(node, map);
  const open = node.finalizer || shadows(node.handler?.param) ? undefined : node.handler?.body;
  return mapLists(node, (list, holder) => (holder === open ? map(list, holder) : list));
}
