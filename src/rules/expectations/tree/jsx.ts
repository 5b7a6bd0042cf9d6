import type { Node } from '../../../syntax/nodes.ts';
import { other, reference } from './builders.ts';
import type { Term } from './terms.ts';
import { translateChildren } from './translate.ts';
import { estreeOf } from './origin.ts';

/** An element holds the components it names and the expressions between its braces. */
export function jsxElementOf(node: Node): Term {
  return other(node, translateChildren(node).flatMap(contentsOf), node.type);
}

function contentsOf(term: Term): Term[] {
  const node = estreeOf(term.node);
  if (term.tag !== 'Other' || !node?.type.startsWith('JSX')) return [term];
  if (node.type === 'JSXElement' || node.type === 'JSXFragment') return [term];
  const inside = term.terms.flatMap(contentsOf);
  return node.type === 'JSXOpeningElement' && !isHtmlTag(node.name)
    ? [componentOf(node.name), ...inside]
    : inside;
}

function isHtmlTag(name: Node): boolean {
  return name.type === 'JSXIdentifier'
    ? /^[a-z]|-/.test(name.name)
    : name.type !== 'JSXMemberExpression';
}

function componentOf(node: Node): Term {
  if (node.type === 'JSXMemberExpression' && node.property.type === 'JSXIdentifier') {
    const receiver = componentOf(node.object);
    return { tag: 'FieldReference', node, receiver, name: node.property.name };
  }
  if (node.type !== 'JSXIdentifier') return other(node, [], node.type);
  return node.name === 'this' ? { tag: 'Self', node } : reference(node, node.name);
}
