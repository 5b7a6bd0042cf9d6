/** The rules that Java, C, PHP and Ruby share. Their grammars name most fields alike. */
import {
  termsIn,
  type Callable,
  type Named,
  type Pattern,
  type Term,
  type TermOf,
} from '../tree/terms.ts';
import { none, other, pattern, primitiveCall, reference, sequence } from './builders.ts';
import { field, type Reader, type Rule } from './reader.ts';
import type { SyntaxNode } from './syntax-node.ts';

export const ignored: Rule = () => [];
export const transparent: Rule = (node, read) => read.all(node.namedChildren);
export const statements: Rule = (node, read) => read.block(node);
export const name: Rule = (node) => reference(node, node.text);
export const self: Rule = (node) => ({ tag: 'Self', node });
export const nil: Rule = (node) => ({ tag: 'MuNil', node });
export const boolean: Rule = (node) => ({ tag: 'MuBool', node, value: /^true$/i.test(node.text) });
export const list: Rule = (node, read) => ({
  tag: 'MuList',
  node,
  elements: read.all(node.namedChildren),
});

export const number: Rule = (node) => {
  const digits = node.text.replace(/[_']|^[-+]/g, '');
  const bare = digits.replace(/^0x/i.test(digits) ? /[ul]+$/i : /[ulfd]+$/i, '');
  const size = /^0[0-7]+$/.test(bare) ? parseInt(bare, 8) : Number(bare);
  if (Number.isNaN(size)) return other(node, []);
  return { tag: 'MuNumber', node, value: node.text.startsWith('-') ? -size : size };
};

const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '\r', 0: '\0' };

/** The text between a literal's quotes. */
export function unquoted({ text }: SyntaxNode): string {
  return text
    .replace(/^\w*("""|["'])(.*)\1$/s, '$2')
    .replace(/\\([ntr0\\"'$#])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

export const character: Rule = (node) => ({ tag: 'MuChar', node, value: unquoted(node) });

/** With code inside, it is an `Other` that holds that code. */
export const string: Rule = (node, read) => {
  const code = node.namedChildren.filter(({ type }) => !/_(content|fragment|sequence)$/.test(type));
  if (code.length > 0) return other(node, read.all(code));
  return { tag: 'MuString', node, value: unquoted(node) };
};

export function jump(tag: 'Return' | 'Raise' | 'Yield' | 'Break' | 'Continue'): Rule {
  return (node, read) => ({ tag, node, value: read.block(node) }) as TermOf<typeof tag>;
}

export const conditional: Rule = (node, read) => ({
  tag: 'If',
  node,
  condition: read.field(node, 'condition'),
  consequent: read.field(node, 'consequence'),
  alternative: read.field(node, 'alternative'),
});

export const whileLoop: Rule = (node, read) => ({
  tag: 'While',
  node,
  condition: read.field(node, 'condition'),
  body: read.field(node, 'body'),
});

export function forLoop(initField: string): Rule {
  return (node, read) => ({
    tag: 'ForLoop',
    node,
    init: read.field(node, initField),
    condition: read.field(node, 'condition'),
    update: read.field(node, 'update'),
    body: read.field(node, 'body'),
  });
}

/** A branch with no `tests` is the default. Of several tests, the last one has the body. */
export function switchOf(
  node: SyntaxNode,
  value: Term,
  branches: { tests: Term[]; body: Term }[],
): Term {
  const cases = branches.flatMap(({ tests, body }) =>
    tests.map((test) => ({ test, body: test === tests.at(-1) ? body : none(test.node) })),
  );
  const defaults = branches.filter(({ tests }) => tests.length === 0).map(({ body }) => body);
  return { tag: 'Switch', node, value, cases, otherwise: sequence(node, defaults) };
}

export function tryOf(
  node: SyntaxNode,
  body: Term,
  catches: TermOf<'Try'>['catches'],
  finalizers: Term[],
): Term {
  return { tag: 'Try', node, body, catches, finalizer: sequence(node, finalizers) };
}

/** What a `catch` of these classes receives. */
export function caught(node: SyntaxNode, classes: readonly SyntaxNode[]): Pattern | undefined {
  const parts = classes.map((type) => pattern(type, 'TypePattern', lastName(type)));
  return parts.length > 1 ? pattern(node, 'UnionPattern', '', parts) : parts[0];
}

/** `List` in `java.util.List<T>`, `\App\List` and `App::List`. */
export function lastName({ text }: SyntaxNode): string {
  return text
    .replace(/<.*/s, '')
    .replace(/^.*[.:\\]/s, '')
    .trim();
}

export function instantiation(node: SyntaxNode, type: SyntaxNode, args: Term[]): Term {
  return { tag: 'New', node, callee: reference(type, lastName(type)), arguments: args };
}

export function classOf(
  node: SyntaxNode,
  parent: SyntaxNode | undefined,
  members: Term[],
): TermOf<'Class'> {
  const nameNode = node.field('name');
  return {
    tag: 'Class',
    node,
    name: nameNode ? lastName(nameNode) : 'anonymous',
    nameNode: nameNode ?? node,
    superclass: parent && lastName(parent),
    parent: parent && reference(parent, lastName(parent)),
    body: sequence(node, members),
  };
}

export function subroutine(node: SyntaxNode, named: Named, code: Callable): Term {
  const returnsValue = termsIn(code.body, (term) => !('functionNode' in term)).some(
    (term) =>
      (term.tag === 'Yield' && !term.implicit) ||
      (term.tag === 'Return' && term.value.tag !== 'None'),
  );
  return { tag: returnsValue ? 'Function' : 'Procedure', node, ...named, ...code };
}

export function print(node: SyntaxNode, values: Term[]): Term {
  return { tag: 'Print', node, value: sequence(node, values) };
}

export function operatorOf(node: SyntaxNode): string {
  return field(node, 'operator').type;
}

export const binary: Rule = (node, read) =>
  read.operation(node, operatorOf(node), [read.field(node, 'left'), read.field(node, 'right')]);

/** A sign is part of a number, and no arithmetic. */
export function unary(operandField: string): Rule {
  return (node, read) => {
    const [spelling, operand] = [operatorOf(node), read.field(node, operandField)];
    if (read.operators[spelling] === 'Negation') return read.operation(node, spelling, [operand]);
    const isNegative = spelling === '-' && operand.tag === 'MuNumber';
    return isNegative ? { ...operand, node, value: -operand.value } : other(node, [operand]);
  };
}

export function element(node: SyntaxNode, operands: Term[]): Term {
  return primitiveCall(node, 'GetAt', '[]', operands);
}

/** Turns the term that reads a place into the one that writes to it. */
export function assign(node: SyntaxNode, target: Term, value: Term): Term {
  if (target.tag === 'Reference') return { tag: 'Assignment', node, name: target.name, value };
  if (target.tag === 'FieldReference') return { ...target, tag: 'FieldAssignment', node, value };
  if (target.tag === 'Application' && target.callee.tag === 'Primitive') {
    const operands = [...target.arguments, value];
    // PHP's `$items[] = $item`
    if (operands.length === 2) return primitiveCall(node, 'Push', '[]', operands);
    return primitiveCall(node, 'SetAt', '[]=', operands);
  }
  return other(node, [target, value]);
}

/** For a language in which the first assignment to a variable declares it. */
export function declareOrAssign(node: SyntaxNode, target: Term, value: Term, read: Reader): Term {
  if (target.tag !== 'Reference' || read.locals.has(target.name))
    return assign(node, target, value);
  read.locals.add(target.name);
  return { tag: 'Variable', node, name: target.name, nameNode: target.node, value };
}

/** `x = 1` and `x += 1` */
export const assignment: Rule = (node, read) => {
  const [target, value] = [read.field(node, 'left'), read.field(node, 'right')];
  const spelling = operatorOf(node).slice(0, -1);
  return assign(node, target, spelling ? read.operation(node, spelling, [target, value]) : value);
};

/** `x++` and `--x` */
export const update: Rule = (node, read) => {
  const target = read.block(node);
  const spelling = /^\+\+|\+\+$/.test(node.text) ? '+' : '-';
  const one: Term = { tag: 'MuNumber', node, value: 1 };
  return assign(node, target, read.operation(node, spelling, [target, one]));
};

/** The attributes that a class has only because its methods assign to them. */
export function implicitAttributes(members: Term[]): Term[] {
  const taken = new Set(members.flatMap((term) => (term.tag === 'Attribute' ? term.name : [])));
  return members
    .flatMap((member) => termsIn(member, ({ tag }) => tag !== 'Class'))
    .flatMap((term): Term[] => {
      if (term.tag !== 'FieldAssignment' || term.receiver.tag !== 'Self') return [];
      if (taken.has(term.name)) return [];
      taken.add(term.name);
      const { node, value } = term;
      return [{ tag: 'Attribute', node, name: term.name, nameNode: node, value, implicit: true }];
    });
}
