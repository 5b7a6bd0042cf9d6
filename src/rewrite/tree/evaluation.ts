import type { Node } from '../../syntax/nodes.ts';
import { isTypeWrapper, withoutTypes } from '../../syntax/shapes.ts';
import { make } from './build.ts';
import { withFields } from './edit.ts';
import { kindsOf } from './kinds-of.ts';
import { ARRAY, BIGINT, HARMLESS, isOnly, MAP, SET } from './kinds.ts';

/** Stands among the operands for a conversion that may run the student's code. */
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
      return node.expressions.flatMap((part) => (isHarmless(part) ? [part] : [part, CONVERSION]));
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

/** Whether only the value counts there. `a.b()`, `typeof a` and `delete a.b` look at the form too. */
export function takesPlainValue({ node, parent }: Located): boolean {
  if (parent?.type === 'CallExpression') return withoutTypes(parent.callee) !== node;
  return parent?.type !== 'UnaryExpression' || !['typeof', 'delete'].includes(parent.operator);
}

/**
 * Whether it makes no difference when, or whether, an expression is evaluated: it has no effect,
 * cannot throw, and reads only the variables that `holdsStill` accepts.
 */
export function isInert(node: Node, holdsStill: (mention: Node) => boolean): boolean {
  const inert = (part: Node | null): boolean => !part || isInert(part, holdsStill);
  switch (node.type) {
    case 'Literal':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'Identifier':
      return node.settled === true || holdsStill(node);
    case 'ArrayExpression':
      return node.elements.every(inert);
    case 'ObjectExpression':
      return node.properties.every(inert);
    case 'Property':
      return !node.computed && inert(node.value);
    case 'TemplateLiteral':
      return node.expressions.every((part) => inert(part) && isHarmless(part));
    case 'ConditionalExpression':
      return inert(node.test) && inert(node.consequent) && inert(node.alternate);
    case 'LogicalExpression':
      return inert(node.left) && inert(node.right);
    case 'UnaryExpression':
      if (node.operator === 'delete' || !inert(node.argument)) return false;
      return ['!', 'typeof', 'void'].includes(node.operator) || isHarmless(node.argument);
    case 'BinaryExpression':
      return (
        inert(node.left) &&
        inert(node.right) &&
        isSafeOperation(node.operator, node.left, node.right)
      );
    case 'MemberExpression':
      return isBuiltInMethod(node) && inert(node.object);
    default:
      return isTypeWrapper(node) && inert(node.expression);
  }
}

function isSafeOperation(operator: string, left: Node, right: Node): boolean {
  if (operator === '===' || operator === '!==') return true;
  if (operator === 'in' || operator === 'instanceof') return false;
  if (isHarmless(left) && isHarmless(right)) return true;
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

function isHarmless(node: Node): boolean {
  return isOnly(kindsOf(node), HARMLESS);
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
