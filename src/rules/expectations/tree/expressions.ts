import type { Node, NodeOf } from '../../../syntax/nodes.ts';
import { assignmentOf, updateOf } from './assignments.ts';
import { none, other, primitiveCall, reference } from './builders.ts';
import { callOf } from './calls.ts';
import { jsxElementOf } from './jsx.ts';
import { accessOf, read } from './members.ts';
import { namelessObjectOf } from './objects.ts';
import { operation } from './operators.ts';
import type { Term } from './terms.ts';
import { translate, translateOptional } from './translate.ts';

export function translateExpression(node: Node): Term | undefined {
  switch (node.type) {
    case 'Identifier':
      return node.name === 'undefined' ? none(node) : reference(node, node.name);
    case 'PrivateIdentifier':
      return reference(node, `#${node.name}`);
    case 'Super':
      return reference(node, 'super');
    case 'ThisExpression':
      return { tag: 'Self', node };
    case 'Literal':
      return literalOf(node);
    case 'TemplateLiteral':
      return node.expressions.length === 0
        ? { tag: 'MuString', node, value: node.quasis[0]?.value.cooked ?? '' }
        : other(node, node.expressions.map(translate));
    case 'TaggedTemplateExpression':
      return {
        tag: 'Application',
        node,
        callee: translate(node.tag),
        arguments: [translate(node.quasi)],
      };
    case 'ArrayExpression':
      return {
        tag: 'MuList',
        node,
        elements: node.elements.filter((element) => element !== null).map(translate),
      };
    case 'ObjectExpression':
      return namelessObjectOf(node);
    case 'MemberExpression':
      return read(accessOf(node));
    case 'ChainExpression':
      return translate(node.expression);
    case 'CallExpression':
      return callOf(node);
    case 'NewExpression':
      return {
        tag: 'New',
        node,
        callee: translate(node.callee),
        arguments: node.arguments.map(translate),
      };
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operation(node, node.operator, translate(node.left), translate(node.right));
    case 'UnaryExpression':
      return unaryOf(node);
    case 'AssignmentExpression':
      return assignmentOf(node);
    case 'UpdateExpression':
      return updateOf(node);
    case 'YieldExpression':
      return { tag: 'Yield', node, value: translateOptional(node.argument, node) };
    case 'MetaProperty':
      return other(node, []);
    case 'JSXElement':
    case 'JSXFragment':
      return jsxElementOf(node);
    default:
      return undefined;
  }
}

function literalOf(node: NodeOf<'Literal'>): Term {
  const { value } = node;
  if (node.regex) return other(node, [], 'JSRegEx');
  if (node.bigint !== undefined) return { tag: 'MuNumber', node, value: Number(node.bigint) };
  if (typeof value === 'number') return { tag: 'MuNumber', node, value };
  if (typeof value === 'string') return { tag: 'MuString', node, value };
  if (typeof value === 'boolean') return { tag: 'MuBool', node, value };
  return { tag: 'MuNil', node };
}

function unaryOf(node: NodeOf<'UnaryExpression'>): Term {
  const operand = translate(node.argument);
  if (node.operator === '!') return primitiveCall(node, 'Negation', '!', [operand]);
  if (node.operator === '-' && operand.tag === 'MuNumber') {
    return { tag: 'MuNumber', node, value: 0 - operand.value };
  }
  return other(node, [operand]);
}
