/** In Ruby, loops, `new`, `raise` and much else that other languages have syntax for are calls. */
import type { Origin } from '../../tree/origin.ts';
import type { Term } from '../../tree/terms.ts';
import {
  application,
  forEach,
  none,
  pattern,
  primitiveCall,
  reference,
  send,
} from '../builders.ts';
import * as common from '../imperative.ts';
import type { Reader, Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { blockCode, isInClass } from './declarations.ts';
import type { Primitives } from './primitives.ts';

type Name = Origin & { text: string };

export function callRules(primitives: Primitives): Rules {
  return {
    identifier: (node, read) =>
      read.locals.has(node.text) ? reference(node, node.text) : bareCall(node, node, [], read),
    call(node, read) {
      const name = node.field('method') ?? spelt(node, 'call');
      const loop = loopOf(node, name, read);
      if (loop) return loop;
      const [receiver] = read.all(node.fields('receiver'));
      const args = [...read.arguments(node), ...read.all(node.fields('block'))];
      return receiver
        ? methodCall(node, name, [receiver, ...args], primitives)
        : bareCall(node, name, args, read);
    },
    // `map(&:name)` is `map { |it| it.name }`.
    block_argument(node, read) {
      const [symbol] = node.namedChildren;
      if (symbol?.type !== 'simple_symbol') return read.all(node.namedChildren);
      const body = methodCall(
        node,
        spelt(symbol, symbol.text.slice(1)),
        [reference(node, 'it')],
        primitives,
      );
      const parameters = [pattern(node, 'WildcardPattern')];
      return { tag: 'Lambda', node, functionNode: node, parameters, body };
    },
  };
}

function spelt({ type, start, end }: SyntaxNode, text: string): Name {
  return { type, start, end, text };
}

/** What is looped over is the call without its block, so that `Uses:each` holds too. */
function loopOf(node: SyntaxNode, name: Name, read: Reader): Term | undefined {
  const block = node.field('block');
  const isLoop = /^(loop|times|upto|downto|step|(reverse_)?each(_\w+)?)$/.test(name.text);
  if (!block || !isLoop || name.text === 'each_with_object') return undefined;

  const { parameters, body } = blockCode(block, read);
  if (name.text === 'loop') {
    return { tag: 'While', node, condition: { tag: 'MuBool', node: name, value: true }, body };
  }
  const source = send(node, read.field(node, 'receiver'), name, read.arguments(node));
  if (name.text === 'times') return { tag: 'Repeat', node, count: source, body };
  const [only] = parameters.length === 1 ? parameters : [];
  const item = only ?? pattern(block, 'OtherPattern', block.type, parameters);
  return forEach(node, [{ tag: 'Generator', pattern: item, source }], body);
}

function bareCall(node: SyntaxNode, name: Name, args: Term[], read: Reader): Term | Term[] {
  const [first = none(node), ...rest] = args;
  switch (name.text) {
    case 'puts':
    case 'print':
    case 'printf':
    case 'p':
    case 'pp':
      return common.print(node, args);
    case 'raise':
    case 'fail': {
      const value: Term =
        rest.length > 0 ? { tag: 'New', node, callee: first, arguments: rest } : first;
      return { tag: 'Raise', node, value };
    }
    case 'include':
    case 'extend':
    case 'prepend':
      return writtenArguments(node).map((one) => ({
        tag: 'Include',
        node: one,
        name: common.lastName(one),
      }));
    case 'attr_reader':
    case 'attr_writer':
    case 'attr_accessor':
      return args.map(attribute);
    case 'private':
    case 'protected':
    case 'public':
      return args;
    case 'lambda':
    case 'proc':
      if (first.tag === 'Lambda') return first;
  }
  if (isInClass(read) && name.type !== 'super')
    return send(node, { tag: 'Self', node }, name, args);
  return application(node, reference(name, name.text), args);
}

function writtenArguments(call: SyntaxNode): readonly SyntaxNode[] {
  return call.field('arguments')?.namedChildren ?? [];
}

function attribute(term: Term): Term {
  if (term.tag !== 'MuSymbol' && term.tag !== 'MuString') return term;
  const { node, value: name } = term;
  return { tag: 'Attribute', node, name, nameNode: node, value: none(node), implicit: true };
}

function methodCall(
  node: SyntaxNode,
  name: Name,
  [receiver, ...args]: [Term, ...Term[]],
  primitives: Primitives,
): Term {
  if (name.text === 'new') return { tag: 'New', node, callee: receiver, arguments: args };
  if (name.text === 'nil?') {
    return primitiveCall(node, 'Equal', name.text, [receiver, { tag: 'MuNil', node: name }]);
  }
  const operator = primitives.get(name.text);
  if (operator) return primitiveCall(node, operator, name.text, [receiver, ...args]);
  return send(node, receiver, name, args);
}
