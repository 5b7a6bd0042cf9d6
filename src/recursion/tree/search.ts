import type { Marks, Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { forEachChild, walk } from '../../syntax/walk.ts';
import type { Variable } from './variable.ts';

type Code = Node | readonly Node[];

/** Whether a node has `return`, `var` and labels of its own. */
export function runsOnItsOwn(node: Node): boolean {
  return isFunction(node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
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
  for (const root of listOf(code)) {
    walk(root, (node) => {
      if (test(node)) found.push(node);
      return !stopAt?.(node);
    });
  }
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
  listOf(code).forEach(visit);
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
  test: (mention: Node) => boolean = () => true,
  stopAt?: (node: Node) => boolean,
): Set<Variable> {
  const variables = new Set<Variable>();
  for (const { variable } of findAll(code, (node) => !!node.variable && test(node), stopAt)) {
    if (variable) variables.add(variable);
  }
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

function listOf(code: Code): readonly Node[] {
  return Array.isArray(code) ? (code as Node[]) : [code as Node];
}
