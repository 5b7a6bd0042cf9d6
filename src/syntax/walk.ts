import type { Node } from './nodes.ts';

/** `index` is the child's place in a field that holds a list. */
type ChildVisitor = (child: Node, key: string, index?: number) => void;

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && (value as Partial<Node>).type !== undefined;
}

/**
 * Children are found by looking at the node and not in a table, so that syntax added to the
 * language is never passed over unseen. They do not always come in source order.
 */
export function forEachChild(node: Node, visit: ChildVisitor): void {
  if (visitCommonChildren(node, visit)) return;
  // `for…in` takes twice as long, because Babel's nodes inherit an enumerable method.
  for (const key of Object.keys(node)) {
    if (key === 'type' || key === 'start' || key === 'end' || key === 'loc') continue;
    const value = fieldOf(node, key);
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) visitList(value, key, visit);
    else if (isNode(value)) visit(value, key);
  }
}

function visitList(items: readonly unknown[], key: string, visit: ChildVisitor): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (isNode(item)) visit(item, key, index);
  }
}

/** A short cut past `Object.keys`, for the kinds that make up most of any tree. */
function visitCommonChildren(node: Node, visit: ChildVisitor): boolean {
  switch (node.type) {
    case 'Identifier':
      return !node.typeAnnotation && !node.decorators?.length;
    case 'Literal':
    case 'ThisExpression':
    case 'TemplateElement':
      return true;
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      visit(node.left, 'left');
      visit(node.right, 'right');
      return true;
    case 'MemberExpression':
      visit(node.object, 'object');
      visit(node.property, 'property');
      return true;
    case 'ExpressionStatement':
      visit(node.expression, 'expression');
      return true;
    case 'BlockStatement':
      visitList(node.body, 'body', visit);
      return true;
    case 'VariableDeclaration':
      visitList(node.declarations, 'declarations', visit);
      return true;
    case 'VariableDeclarator':
      visit(node.id, 'id');
      if (node.init) visit(node.init, 'init');
      return true;
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'UnaryExpression':
    case 'UpdateExpression':
      if (node.argument) visit(node.argument, 'argument');
      return true;
    case 'IfStatement':
    case 'ConditionalExpression':
      visit(node.test, 'test');
      visit(node.consequent, 'consequent');
      if (node.alternate) visit(node.alternate, 'alternate');
      return true;
    case 'ForStatement':
      if (node.init) visit(node.init, 'init');
      if (node.test) visit(node.test, 'test');
      if (node.update) visit(node.update, 'update');
      visit(node.body, 'body');
      return true;
    case 'FunctionDeclaration':
      if (node.returnType || node.typeParameters) return false;
      if (node.id) visit(node.id, 'id');
      visitList(node.params, 'params', visit);
      visit(node.body, 'body');
      return true;
    case 'ArrayExpression':
      visitList(node.elements, 'elements', visit);
      return true;
    case 'CallExpression':
    case 'NewExpression':
      if (node.typeParameters || 'typeArguments' in node) return false;
      visit(node.callee, 'callee');
      visitList(node.arguments, 'arguments', visit);
      return true;
    default:
      return false;
  }
}

/** Visits parents before children. Returning `false` skips the node's children. */
export function walk(
  root: Node,
  visit: (node: Node, parent: Node | undefined) => unknown,
  parent?: Node,
): void {
  let current = parent;
  const enter = (node: Node): void => {
    const above = current;
    if (visit(node, above) === false) return;
    current = node;
    forEachChild(node, enter);
    current = above;
  };
  enter(root);
}

export function fieldOf(node: Node, key: string): unknown {
  return (node as unknown as Record<string, unknown>)[key];
}
