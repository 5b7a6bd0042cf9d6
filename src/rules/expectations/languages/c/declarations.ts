import type { Term, Type } from '../../tree/terms.ts';
import { callable, named, other, reference, sequence, variablePattern } from '../builders.ts';
import { ignored, number } from '../imperative.ts';
import { childrenOfType, field, forTypes, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';

export const DECLARATIONS: Rules = {
  ...forTypes('preproc_include preproc_call primitive_type type_identifier', ignored),
  ...forTypes('sized_type_specifier preproc_params', ignored),
  ...forTypes('struct_specifier union_specifier enum_specifier', (node, read) =>
    definedType(node, node.field('name'), read),
  ),
  translation_unit: (node, read) =>
    inMulangOrder(node.namedChildren.map((one) => read.all([one]))).flatMap((terms) =>
      terms.length > 0 ? sequence(node, terms) : [],
    ),
  function_definition(node, read) {
    const declarator = field(node, 'declarator');
    const parameters = (parametersOf(declarator) ?? []).map((one) => variablePattern(nameIn(one)));
    const code = callable(node, parameters, read.field(node, 'body'));
    return [
      signature(node, declarator),
      { tag: 'Function', node, ...named(nameIn(declarator)), ...code },
    ];
  },
  declaration: (node, read) => [
    ...read.all(node.fields('type')),
    ...declaratorsOf(node).flatMap((one): Term[] => {
      if (parametersOf(one)) return [signature(node, one)];
      const sizes = read.all(layersOf(one).flatMap((layer) => layer.fields('size')));
      const value = read.field(one, 'value');
      return [
        signature(node, one),
        ...sizes.filter(({ tag }) => tag !== 'MuNumber'),
        { tag: 'Variable', node: one, ...named(nameIn(one)), value },
      ];
    }),
  ],
  type_definition(node, read) {
    const [type, names] = [field(node, 'type'), declaratorsOf(node).map(nameIn)];
    return [
      ...definedType(type, type.field('name') ?? names[0], read),
      ...names.map((name): Term => ({
        tag: 'TypeAlias',
        node,
        ...named(name),
        type: typeOf(node),
      })),
    ];
  },
  preproc_def: (node, read) => ({
    tag: 'Constant',
    node,
    ...named(field(node, 'name')),
    value: read.field(node, 'value'),
  }),
  // The grammar leaves a macro's body as text, so all that is known is the names in it.
  preproc_arg(node, read) {
    if (/^-?[\d.]+\s*$/.test(node.text)) return number(node, read);
    const names = node.text.replace(/"(\\.|[^"\\])*"|\/\/.*/g, '').match(/\b[a-z_]\w*/gi) ?? [];
    return other(
      node,
      names.map((name) => reference(node, name)),
    );
  },
};

/** Mulang sorts a file of nothing but functions and variables, and its signatures follow. */
function inMulangOrder(declarations: Term[][]): Term[][] {
  const nameOf = ([first]: Term[]): string => (first?.tag === 'TypeSignature' ? first.name : '');
  if (!declarations.every(nameOf)) return declarations;
  return [...declarations].sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
}

/** Nothing, where a `struct` or an `enum` is only mentioned. */
function definedType(node: SyntaxNode, name: SyntaxNode | undefined, read: Reader): Term[] {
  const body = node.field('body');
  if (!body) return [];
  const declared = name ? named(name) : { name: 'anonymous', nameNode: node };
  if (node.type !== 'enum_specifier') {
    const nested = read.all(body.namedChildren.flatMap((member) => member.fields('type')));
    return [{ tag: 'Record', node, ...declared }, ...nested];
  }
  const enumerators = childrenOfType(body, 'enumerator');
  const members = enumerators.map((one) => field(one, 'name').text);
  const values = read.all(enumerators.flatMap((one) => one.fields('value')));
  return [{ tag: 'Enumeration', node, ...declared, members, values }];
}

function signature(declaration: SyntaxNode, declarator: SyntaxNode): Term {
  const type: Type = {
    parameters: parametersOf(declarator)?.map(typeOf),
    result: typeOf(declaration),
  };
  return { tag: 'TypeSignature', node: declarator, ...named(nameIn(declarator)), type };
}

/** As in Mulang, without the stars and brackets, which C writes with the name. */
function typeOf(declaration: SyntaxNode): string {
  const written = declaration.field('type')?.text ?? 'int';
  return written.replace(/\{.*/s, '').replace(/\s+/g, ' ').trim();
}

function declaratorsOf(node: SyntaxNode): SyntaxNode[] {
  return node.fields('declarator').filter(({ type }) => /(declarator|identifier|type)$/.test(type));
}

/** From the outside in: `*names[3]`, `names[3]`, `names`. */
function layersOf(node: SyntaxNode): SyntaxNode[] {
  const isWrapper = /^(parenthesized|attributed)_declarator$/.test(node.type);
  const inner = isWrapper ? node.namedChildren[0] : node.field('declarator');
  return [node, ...(inner ? layersOf(inner) : [])];
}

function nameIn(declarator: SyntaxNode): SyntaxNode {
  return layersOf(declarator).at(-1) ?? declarator;
}

/** Absent unless it declares a function. `(*compare)(int, int)` declares a variable. */
function parametersOf(declarator: SyntaxNode): SyntaxNode[] | undefined {
  const innermost = layersOf(declarator).at(-2);
  if (innermost?.type !== 'function_declarator') return undefined;
  const { namedChildren } = field(innermost, 'parameters');
  return namedChildren.filter(({ text }) => text !== 'void' && text !== '...');
}
