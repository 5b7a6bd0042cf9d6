import type { Equation, Term } from '../../tree/terms.ts';
import { byEquations, named, other, sequence } from '../builders.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { equation } from './equations.ts';
import { expressionAt } from './expressions.ts';
import { bareName } from './names.ts';
import { patternOf } from './patterns.ts';
import { printType, typeOf } from './types.ts';

const WITHOUT_CODE = ['fixity', 'pragma', 'cpp', 'deriving_instance'];

/** Of a module, a class, an instance, a `where` or a `let`. */
export function declarations(list: SyntaxNode | undefined): Term[] {
  const groups: [SyntaxNode, ...SyntaxNode[]][] = [];
  for (const node of list?.namedChildren ?? []) {
    if (WITHOUT_CODE.includes(node.type)) continue;
    const last = groups.at(-1);
    if (last && areOfOneFunction(last[0], node)) last.push(node);
    else groups.push([node]);
  }
  return groups.flatMap((group) =>
    group[0].type === 'function' ? [functionOf(group)] : declaration(group[0]),
  );
}

function declaration(node: SyntaxNode): Term[] {
  const name = named(nameOf(node));
  switch (node.type) {
    case 'bind':
      return binding(node);
    case 'signature': {
      const type = typeOf(node.field('type'));
      const names = node.field('names')?.fields('name') ?? node.fields('name');
      return names.map((one) => ({ tag: 'TypeSignature', node, ...named(bareName(one)), type }));
    }
    case 'type_synomym':
      return [{ tag: 'TypeAlias', node, ...name, type: printType(node.field('type')) }];
    case 'data_type':
    case 'newtype':
      return [{ tag: 'Record', node, ...name }];
    default:
      return [other(node, declarations(node.field('declarations')))];
  }
}

/** A declaration with no parameters: `x = 1`, `f = \x -> x` or `(a, b) = pair`. */
function binding(node: SyntaxNode): Term[] {
  const [match] = node.fields('match');
  const name = named(nameOf(node));
  const pattern = node.field('pattern');
  const names = pattern
    ? patternOf(pattern).bindings.map((one) => ({ name: one.name, nameNode: one.node }))
    : [name];
  const value = match?.field('guards')
    ? ({ tag: 'Lambda', node, ...byEquations(node, [equation(node, [])]) } satisfies Term)
    : sequence(node, [...declarations(node.field('binds')), expressionAt(match ?? node)]);
  if (value.tag === 'Lambda' && !pattern) return [{ ...value, tag: 'Function', node, ...name }];
  if (names.length === 0) return [other(node, [value])];
  return names.map((one) => ({ tag: 'Variable', node, ...one, value }));
}

function functionOf(group: [SyntaxNode, ...SyntaxNode[]]): Term {
  const [first] = group;
  const node = { type: first.type, start: first.start, end: (group.at(-1) ?? first).end };
  const equations = group.map((one): Equation => equation(one, parametersOf(one)));
  return { tag: 'Function', node, ...named(nameOf(first)), ...byEquations(node, equations) };
}

function areOfOneFunction(a: SyntaxNode, b: SyntaxNode): boolean {
  return a.type === 'function' && b.type === 'function' && nameOf(a).text === nameOf(b).text;
}

/** A head is `f x y`, `x <+> y` or `(f <.> g) x`. */
function nameOf(node: SyntaxNode): SyntaxNode {
  const parens = node.field('parens');
  if (parens) return nameOf(parens);
  return bareName(node.field('name') ?? infixHead(node)?.field('operator') ?? node);
}

function parametersOf(node: SyntaxNode): SyntaxNode[] {
  const parens = node.field('parens');
  const infix = infixHead(node);
  return [
    ...(parens ? parametersOf(parens) : []),
    ...(infix ? [...infix.fields('left_operand'), ...infix.fields('right_operand')] : []),
    ...(node.field('patterns')?.namedChildren ?? []),
  ];
}

function infixHead(node: SyntaxNode): SyntaxNode | undefined {
  return node.namedChildren.find(({ type }) => type === 'infix');
}
