import type { Marks, Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { contains as spans } from '../../syntax/spans.ts';
import type { Variable } from './variable.ts';

type Code = Node | readonly Node[];

/** Whether a node has `return`, `var` and labels of its own. */
export function isFunctionBoundary(node: Node): boolean {
  const { type } = node;
  return type === 'StaticBlock' || type === 'TSModuleBlock' || isFunction(node);
}

/** Where a search for the statements of one function can stop. It spares most of the nodes. */
export function endsStatementSearch(node: Node): boolean {
  switch (node.type) {
    case 'ExpressionStatement':
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'VariableDeclaration':
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'UnaryExpression':
    case 'CallExpression':
      return true;
    default:
      return isFunctionBoundary(node);
  }
}

/** Every node that passes the test, outside the nodes that `stopAt` picks (which are still tested). */
export function findAll<Found extends Node>(
  code: Code,
  test: (node: Node) => node is Found,
  stopAt?: (node: Node) => boolean,
): Found[];
export function findAll(
  code: Code,
  test: (node: Node) => boolean,
  stopAt?: (node: Node) => boolean,
): Node[];
export function findAll(
  code: Code,
  test: (node: Node) => boolean,
  stopAt?: (node: Node) => boolean,
): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (test(node)) found.push(node);
    if (!stopAt?.(node)) forEachChild(node, visit);
  };
  visitEach(code, visit);
  return found;
}

export function contains(
  code: Code,
  test: (node: Node) => boolean,
  stopAt?: (node: Node) => boolean,
): boolean {
  let found = false;
  const visit = (node: Node): void => {
    if (found) return;
    if (test(node)) found = true;
    else if (!stopAt?.(node)) forEachChild(node, visit);
  };
  visitEach(code, visit);
  return found;
}

/** Whether the code has at most `limit` nodes. Stops counting there, so large code costs nothing. */
export function fitsIn(code: Code, limit: number): boolean {
  let count = 0;
  return !contains(code, () => ++count > limit);
}

export function isWrite({ access }: Marks): boolean {
  return access === 'write' || access === 'update';
}

export function isRead({ access }: Marks): boolean {
  return access === 'read' || access === 'update';
}

export function variablesIn(
  code: Code,
  test?: (mention: Node) => boolean,
  stopAt?: (node: Node) => boolean,
): Set<Variable> {
  const variables = new Set<Variable>();
  const visit = (node: Node): void => {
    const { variable } = node;
    if (variable && (!test || test(node))) variables.add(variable);
    if (!stopAt?.(node)) forEachChild(node, visit);
  };
  visitEach(code, visit);
  return variables;
}

export function declaredIn(code: Code): Set<Variable> {
  return variablesIn(code, ({ access }) => access === 'declare');
}

export function callsHelper(code: Code): boolean {
  return contains(code, (node) => node.call === 'tail');
}

export function isSuspension(node: Node): boolean {
  return (
    node.type === 'AwaitExpression' ||
    node.type === 'YieldExpression' ||
    (node.type === 'ForOfStatement' && node.await) ||
    (node.type === 'VariableDeclaration' && node.kind === 'await using')
  );
}

function visitEach(code: Code, visit: (node: Node) => void): void {
  if (Array.isArray(code)) (code as Node[]).forEach(visit);
  else visit(code as Node);
}

export function isInside(node: Node, outer: Node | null | undefined): boolean {
  return !!outer && spans(outer, node);
}
