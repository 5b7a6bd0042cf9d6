import type { Node } from '../../syntax/nodes.ts';
import { isTypeWrapper, withoutTypes } from '../../syntax/shapes.ts';
import { make } from './build.ts';
import { withFields } from './edit.ts';
import { kindsOf } from './kinds-of.ts';
import { ARRAY, BIGINT, isOnly, MAP, SAFE_OPERAND, SET } from './kinds.ts';

/** A placeholder operand for an implicit conversion, which may call the student's `toString`. */
const CONVERSION = make('DebuggerStatement', {});

/**
 * The parts of an expression that are always evaluated, in order, before it does its own work.
 * Any other part may or may not run afterwards.
 */
export function operandsOf(node: Node): Node[] {
  switch (node.type) {
    case 'MemberExpression':
      return node.computed ? [node.object, node.property] : [node.object];
    case 'CallExpression':
    case 'NewExpression':
      return [node.callee, ...node.arguments];
    case 'AssignmentExpression':
      return assignmentOperands(node.operator, withoutTypes(node.left), node.right);
    case 'BinaryExpression':
      return [node.left, node.right];
    case 'LogicalExpression':
      return [node.left];
    case 'ConditionalExpression':
      return [node.test];
    case 'SequenceExpression':
      return node.expressions;
    case 'ArrayExpression':
      return node.elements.filter((element) => element !== null);
    case 'ObjectExpression':
      return node.properties;
    case 'Property':
      return node.computed ? [node.key, CONVERSION, node.value] : [node.value];
    case 'TemplateLiteral':
      return node.expressions.flatMap((part) =>
        isSafeOperand(part) ? [part] : [part, CONVERSION],
      );
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'SpreadElement':
    case 'AwaitExpression':
    case 'YieldExpression':
      return node.argument ? [node.argument] : [];
    default:
      return isTypeWrapper(node) ? [node.expression] : [];
  }
}

function assignmentOperands(operator: string, target: Node, value: Node): Node[] {
  if (operator === '=') return [...operandsOf(target), value];
  return ['&&=', '||=', '??='].includes(operator) ? [target] : [target, value];
}

export interface Located {
  node: Node;
  /** What it is an operand of, seen through TypeScript's wrappers. */
  parent: Node | undefined;
  /** All that is evaluated before it. */
  earlier: Node[];
}

/** The first node to be evaluated that passes the test, among those that are always evaluated. */
export function locate(
  root: Node,
  test: (node: Node) => boolean,
  parent?: Node,
): Located | undefined {
  const operands = operandsOf(root);
  for (const [index, operand] of operands.entries()) {
    const found = locate(operand, test, isTypeWrapper(root) ? parent : root);
    if (found) return { ...found, earlier: [...operands.slice(0, index), ...found.earlier] };
  }
  return test(root) ? { node: root, parent, earlier: [] } : undefined;
}

/**
 * Whether the parent uses only the node's value. `a.b()`, `typeof a` and `delete a.b` need a
 * reference.
 */
export function takesPlainValue({ node, parent }: Located): boolean {
  if (parent?.type === 'CallExpression') return withoutTypes(parent.callee) !== node;
  return parent?.type !== 'UnaryExpression' || !['typeof', 'delete'].includes(parent.operator);
}

/**
 * Whether an expression can be moved or dropped: it has no effect, cannot throw, and reads only
 * constants and the variables that `isInvariant` accepts.
 */
export function isPure(node: Node, isInvariant: (mention: Node) => boolean): boolean {
  const pure = (part: Node | null): boolean => !part || isPure(part, isInvariant);
  switch (node.type) {
    case 'Literal':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'Identifier':
      return node.isConstantRead === true || isInvariant(node);
    case 'ArrayExpression':
      return node.elements.every(pure);
    case 'ObjectExpression':
      return node.properties.every(pure);
    case 'Property':
      return !node.computed && pure(node.value);
    case 'TemplateLiteral':
      return node.expressions.every((part) => pure(part) && isSafeOperand(part));
    case 'ConditionalExpression':
      return pure(node.test) && pure(node.consequent) && pure(node.alternate);
    case 'LogicalExpression':
      return pure(node.left) && pure(node.right);
    case 'UnaryExpression':
      if (node.operator === 'delete' || !pure(node.argument)) return false;
      return ['!', 'typeof', 'void'].includes(node.operator) || isSafeOperand(node.argument);
    case 'BinaryExpression':
      return (
        pure(node.left) && pure(node.right) && isSafeOperation(node.operator, node.left, node.right)
      );
    case 'MemberExpression':
      return isBuiltInMethod(node) && pure(node.object);
    default:
      return isTypeWrapper(node) && pure(node.expression);
  }
}

function isSafeOperation(operator: string, left: Node, right: Node): boolean {
  if (operator === '===' || operator === '!==') return true;
  if (operator === 'in' || operator === 'instanceof') return false;
  if (isSafeOperand(left) && isSafeOperand(right)) return true;
  return ['+', '-'].includes(operator) && isOnly(kindsOf(left) | kindsOf(right), BIGINT);
}

function isBuiltInMethod(node: Extract<Node, { type: 'MemberExpression' }>): boolean {
  return (
    !node.computed &&
    node.property.type === 'Identifier' &&
    ['push', 'unshift', 'add', 'set'].includes(node.property.name) &&
    isOnly(kindsOf(node.object), ARRAY | SET | MAP)
  );
}

function isSafeOperand(node: Node): boolean {
  return isOnly(kindsOf(node), SAFE_OPERAND);
}

/** The expression that a statement evaluates first, once, and whatever else happens. */
export function headOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'ExpressionStatement':
      return node.expression;
    case 'ReturnStatement':
    case 'ThrowStatement':
      return node.argument ?? undefined;
    case 'IfStatement':
      return node.test;
    case 'SwitchStatement':
      return node.discriminant;
    case 'VariableDeclaration':
      return node.declarations[0]?.init ?? undefined;
    default:
      return undefined;
  }
}

export function withHead(node: Node, head: Node): Node {
  switch (node.type) {
    case 'ExpressionStatement':
      return withFields(node, { expression: head });
    case 'ReturnStatement':
    case 'ThrowStatement':
      return withFields(node, { argument: head });
    case 'IfStatement':
      return withFields(node, { test: head });
    case 'SwitchStatement':
      return withFields(node, { discriminant: head });
    case 'VariableDeclaration':
      return withFields(node, {
        declarations: node.declarations.map((declarator, index) =>
          index === 0 ? withFields(declarator, { init: head }) : declarator,
        ),
      });
    default:
      return node;
  }
}

/** A function or class that takes its name from whatever it is first assigned to. */
export function isAnonymousFunction(value: Node | null | undefined): boolean {
  const node = value && withoutTypes(value);
  if (node?.type === 'ArrowFunctionExpression') return true;
  return (node?.type === 'FunctionExpression' || node?.type === 'ClassExpression') && !node.id;
}
