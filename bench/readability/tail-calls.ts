import { scopesOf } from '../../src/analysis/analyse-scopes.ts';
import type { FunctionNode, Node, Root } from '../../src/syntax/nodes.ts';
import { isTypeWrapper } from '../../src/syntax/shapes.ts';
import { walk } from '../../src/syntax/walk.ts';
import type { NamedFunction } from './helpers.ts';

interface HelperCall {
  node: Node;
  from: NamedFunction;
  to: NamedFunction;
}

/** The calls from which a helper can be reached again, directly or through other helpers. */
export function recursiveCalls(
  program: Root,
  helpers: NamedFunction[],
): { node: Node; inTail: boolean }[] {
  const calls = callsBetween(program, helpers);
  return calls
    .filter(({ from, to }) => reachableFrom(to, calls).has(from))
    .map(({ node, from }) => ({ node, inTail: tailPositions(from.node).includes(node) }));
}

function callsBetween(program: Root, helpers: NamedFunction[]): HelperCall[] {
  const { bindingOf } = scopesOf(program);
  const byBinding = new Map(helpers.map((helper) => [bindingOf(helper.id), helper]));
  const nodes = new Set<Node>(helpers.map(({ node }) => node));
  const calls: HelperCall[] = [];
  for (const from of helpers) {
    walk(from.node, (node) => {
      const to = node.type === 'CallExpression' && byBinding.get(bindingOf(node.callee));
      if (to) calls.push({ node, from, to });
      return node === from.node || !nodes.has(node);
    });
  }
  return calls;
}

function reachableFrom(start: NamedFunction, calls: HelperCall[]): Set<NamedFunction> {
  const reached = new Set([start]);
  for (const helper of reached)
    for (const { from, to } of calls) if (from === helper) reached.add(to);
  return reached;
}

/** After the standard's IsInTailPosition, except that the file need not be strict. */
function tailPositions({ async, generator, body }: FunctionNode): Node[] {
  if (async || generator || !body) return [];
  return body.type === 'BlockStatement' ? inStatement(body) : inExpression(body);
}

function inStatement(node: Node | null | undefined): Node[] {
  switch (node?.type) {
    case 'ReturnStatement':
      return node.argument ? inExpression(node.argument) : [];
    case 'BlockStatement':
      return inList(node.body);
    case 'IfStatement':
      return [node.consequent, node.alternate].flatMap(inStatement);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => inList(consequent));
    case 'TryStatement':
      return inStatement(node.finalizer ?? node.handler?.body);
    // Not `for…of`, which still has an iterator to close.
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForStatement':
    case 'LabeledStatement':
    case 'WhileStatement':
    case 'WithStatement':
      return inStatement(node.body);
    default:
      return [];
  }
}

/** What `using` declares is disposed of after any call that follows it. */
function inList(statements: Node[]): Node[] {
  const using = statements.findIndex(
    (node) => node.type === 'VariableDeclaration' && node.kind.endsWith('using'),
  );
  return statements.slice(0, using < 0 ? undefined : using).flatMap(inStatement);
}

function inExpression(node: Node): Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(inExpression);
    case 'LogicalExpression':
      return inExpression(node.right);
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(inExpression);
    default:
      return isTypeWrapper(node) ? inExpression(node.expression) : [node];
  }
}
