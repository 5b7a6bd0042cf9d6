import type { NodeOf } from '../../../syntax/nodes.ts';
import { staticName, withoutTypes } from '../../../syntax/shapes.ts';
import { primitiveCall, reference } from './builders.ts';
import type { Term, TermOf } from './terms.ts';
import { translate } from './translate.ts';

export function callOf(node: NodeOf<'CallExpression'>): Term {
  const callee = withoutTypes(node.callee);
  const args = node.arguments.map(translate);
  if (callee.type === 'MemberExpression' && !callee.computed) {
    const message = reference(callee.property, staticName(callee.property, false) ?? '');
    const receiver = translate(callee.object);
    const send = { tag: 'Send', node, receiver, message, arguments: args } as const;
    return specialSend(send) ?? send;
  }
  const call = { tag: 'Application', node, callee: translate(callee), arguments: args } as const;
  return specialCall(call) ?? call;
}

function specialSend(send: TermOf<'Send'>): Term | undefined {
  const { node, receiver, arguments: args } = send;
  const spelling = send.message.name;
  const [first] = args;
  const owner = receiver.tag === 'Reference' ? receiver.name : undefined;
  if (first && args.length === 1) {
    if (spelling === 'push') return primitiveCall(node, 'Push', spelling, [receiver, first]);
    if (owner === 'console' && spelling === 'log') return { tag: 'Print', node, value: first };
  }
  if (owner === 'assert' && args.length === 2 && (spelling === 'equals' || spelling === 'throws')) {
    const assertion = spelling === 'equals' ? 'Equality' : 'Failure';
    return { tag: 'Assert', node, spelling, assertion, arguments: args };
  }
  return undefined;
}

function specialCall({ node, callee, arguments: args }: TermOf<'Application'>): Term | undefined {
  if (callee.tag !== 'Reference') return undefined;
  const spelling = callee.name;
  if (spelling === 'assert' && args.length === 1) {
    return { tag: 'Assert', node, spelling, assertion: 'Truth', arguments: args };
  }
  const [description, lambda] = args;
  if (!description || args.length !== 2) return undefined;
  if (lambda?.tag !== 'Lambda' || lambda.parameters.length > 0) return undefined;
  const test = { node, spelling, description, body: lambda.body };
  if (spelling === 'it') return { tag: 'Test', ...test };
  if (spelling === 'describe' || spelling === 'context') return { tag: 'TestGroup', ...test };
  return undefined;
}
