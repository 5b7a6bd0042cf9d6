import type { Term } from '../../tree/terms.ts';
import { block, callable, named, other, reference, sequence } from '../builders.ts';
import * as common from '../imperative.ts';
import { field, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { parametersOf } from './patterns.ts';

export const DECLARATIONS: Rules = {
  function_definition(node, read) {
    const code = callable(node, parametersOf(node, read), read.field(node, 'body'));
    return common.subroutine(node, named(field(node, 'name')), code);
  },
  lambda: (node, read) => ({
    tag: 'Lambda',
    node,
    ...callable(node, parametersOf(node, read), read.field(node, 'body')),
  }),
  decorated_definition: common.transparent,
  class_definition(node, read) {
    const name = field(node, 'name');
    const bases = node.field('superclasses')?.namedChildren ?? [];
    const members = read.all(field(node, 'body').namedChildren);
    const [first] = bases.filter(({ type }) => type !== 'keyword_argument');
    if (first?.text === 'unittest.TestCase') return testGroup(node, name, members);
    const superclass = (first?.type === 'subscript' ? field(first, 'value') : first)?.text;
    // As in Mulang, to inherit from a class is not to use it.
    const others = bases.filter((base) => base !== first || base.type !== 'identifier');
    const parent = others.length > 0 ? sequence(node, read.all(others)) : undefined;
    return { tag: 'Class', node, ...named(name), superclass, parent, body: block(node, members) };
  },
};

function testGroup(node: SyntaxNode, name: SyntaxNode, members: Term[]): Term {
  const tests = members.map((member): Term => {
    if (member.tag !== 'Procedure' || !member.name.startsWith('test_')) return member;
    const description: Term = { tag: 'MuString', node: member.nameNode, value: member.name };
    return { tag: 'Test', node: member.node, spelling: 'def', description, body: member.body };
  });
  const description: Term = { tag: 'MuString', node: name, value: name.text };
  return { tag: 'TestGroup', node, spelling: 'class', description, body: sequence(node, tests) };
}

/** `a = b = 1` and `a, b = pair` assign to each name. They share the value. */
export function assignment(node: SyntaxNode, read: Reader): Term[] {
  const targets = [];
  let last: SyntaxNode | undefined = node;
  for (; last?.type === 'assignment'; last = last.field('right')) targets.push(field(last, 'left'));
  // `total: int` only gives a type.
  if (!last) return [other(node, [])];
  const value = read.term(last);
  return targets.flatMap((target) => assignTo(target, value, node, read));
}

export function assignTo(target: SyntaxNode, value: Term, node: SyntaxNode, read: Reader): Term[] {
  if (target.type === 'identifier')
    return [common.assign(node, reference(target, target.text), value)];
  if (/^(attribute|subscript)$/.test(target.type)) {
    return [common.assign(node, read.term(target), value)];
  }
  const { namedChildren: parts } = target;
  if (target.type === 'as_pattern_target')
    return parts.flatMap((one) => assignTo(one, value, node, read));
  const values =
    value.tag === 'MuTuple' && value.elements.length === parts.length && value.elements;
  const whole = other(target, [value], 'Destructured');
  if (parts.length === 0) return [whole];
  return parts.flatMap((part, index) =>
    assignTo(part, (values && values[index]) || whole, node, read),
  );
}
