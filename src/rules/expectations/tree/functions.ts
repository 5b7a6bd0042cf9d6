import type { FunctionNode } from '../../../syntax/nodes.ts';
import { patternOf } from './patterns.ts';
import type { Callable, Term } from './terms.ts';
import { translateOptional } from './translate.ts';

export function callableOf(functionNode: FunctionNode): Callable {
  return {
    functionNode,
    parameters: functionNode.params
      // In TypeScript a first parameter called `this` only gives a type.
      .filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this')
      .map(patternOf),
    body: translateOptional(functionNode.body, functionNode),
  };
}

export function functionOf(node: FunctionNode): Term {
  const callable = callableOf(node);
  const id = node.type === 'ArrowFunctionExpression' ? null : node.id;
  if (!id) return { tag: 'Lambda', node, ...callable };
  const tag = returnsPlainly(callable.body) ? 'Function' : 'Procedure';
  return { tag, node, name: id.name, nameNode: id, ...callable };
}

function returnsPlainly(body: Term): boolean {
  return body.tag === 'Return' || (body.tag === 'Sequence' && body.terms.some(returnsPlainly));
}
