import type { Selector } from 'esquery';
import { isNodeType } from '../../syntax/node-types.ts';
import { DEFAULTS } from './eslint-fields.ts';
import { partsOf, typeNamed, typesOf } from './parts.ts';
import type { Shape } from './view.ts';

/** What only makes sense of Babel's nodes, in the notation of `spellingsIn`. */
const BABEL_SPELLINGS = [
  /^(?:InterpreterDirective|TSExpressionWithTypeArguments|TSParenthesizedType)$/,
  /^(?:MethodDefinition|PropertyDefinition|AccessorProperty)\[abstract\b/,
  /^FunctionExpression\[body(?:=|\]$)/,
  /^TSTypeParameter\[name(?:=|\.length)/,
  /\btypeParameter(?:s\.params\.\d+)?\.name(?:=|\.length)/,
  /^TSEnumDeclaration > (?:TSEnumMember|\.members)$/,
  /^TSMappedType > (?:TSTypeParameter|\.typeParameter)$/,
  /^TSModuleDeclaration > TSModuleDeclaration$/,
];

/** A selector reads ESLint's nodes, unless it is plainly written for Babel's. */
export function shapeFor(selector: Selector): Shape {
  const namesEslintType = partsOf(selector).some(
    (part) => part.type === 'identifier' && !isNodeType(typeNamed(part.value) ?? ''),
  );
  const isForBabel = (spelling: string): boolean =>
    BABEL_SPELLINGS.some((pattern) => pattern.test(spelling)) || asksIfWritten(spelling);
  return !namesEslintType && spellingsIn(selector, ['']).some(isForBabel) ? 'babel' : 'eslint';
}

/** `Identifier[optional]` finds `x?` in Babel's tree. In ESLint's it is true of every name. */
function asksIfWritten(spelling: string): boolean {
  const [, type = '', owner, field = ''] = /^(\w*)\[(.*\.)?(\w+)\]$/.exec(spelling) ?? [];
  const candidates = type && !owner ? [DEFAULTS[type]] : Object.values(DEFAULTS);
  return candidates.some((defaults) => (defaults?.[field] ?? null) !== null);
}

/**
 * What a selector says of which type: `Type`, `Type[field]`, `Type[field=`, `Type > Type` and
 * `Type > .field`. `subjects` are the types that it is asked of, with '' for any.
 */
function spellingsIn(selector: Selector, subjects: readonly string[]): string[] {
  if (selector.type === 'identifier') return [typeNamed(selector.value) ?? ''];
  if (selector.type === 'attribute') {
    const { name, operator, value } = selector;
    const named = /\btype$/.test(name) && value ? [String(value.value)] : [];
    return [...named, ...subjects.map((type) => `${type}[${name}${operator ? '=' : ']'}`)];
  }
  if ('selectors' in selector) {
    const own = (selector.type === 'compound' ? typesOf(selector) : undefined) ?? subjects;
    return selector.selectors.flatMap((part) => spellingsIn(part, own));
  }
  if (!('left' in selector)) return [];
  const { left, right } = selector;
  const inner = [...spellingsIn(left, ['']), ...spellingsIn(right, [''])];
  if (selector.type !== 'child') return inner;
  const fields = partsOf(right).flatMap((part) => (part.type === 'field' ? `.${part.name}` : []));
  const children = [...(typesOf(right) ?? []), ...fields];
  // In `A:has(> B)` the left side is the subject.
  const parents = typesOf(left) ?? subjects;
  return [
    ...inner,
    ...parents.flatMap((parent) => children.map((child) => `${parent} > ${child}`)),
  ];
}
