import { isCallOf } from '../../tree/shapes.ts';
import type { Operator, Term } from '../../tree/terms.ts';
import { at, tagged, type Inspection, type Occurrence } from '../inspection.ts';
import type { Excerpt } from '../excerpt.ts';
import { OPERATOR_TAGS } from '../../tree/operator-tags.ts';
import { isJavaScript } from '../../tree/written.ts';

const SPELLINGS: Partial<Record<Operator, string>> = {
  Plus: '+',
  Minus: '-',
  Multiply: '*',
  Divide: '/',
  Modulo: '%',
  Power: '**',
  Equal: '===',
  NotEqual: '!==',
  Similar: '==',
  NotSimilar: '!=',
  LessThan: '<',
  LessOrEqualThan: '<=',
  GreatherThan: '>',
  GreatherOrEqualThan: '>=',
  And: '&&',
  Or: '||',
  Negation: '!',
  Coalesce: '??',
  In: 'in',
  BitwiseAnd: '&',
  BitwiseOr: '|',
  BitwiseXor: '^',
  BitwiseLeftShift: '<<',
  BitwiseRightShift: '>>',
  BitwiseUnsignedRightShift: '>>>',
  GetAt: 'a[i]',
  SetAt: 'a[i] = x',
  Size: '.length',
  Push: '.push(x)',
};

const ALIASES: Partial<Record<string, string[]>> = {
  GreatherThan: ['UsesGreaterThan'],
  GreatherOrEqualThan: ['UsesGreaterOrEqualThan'],
  Negation: ['UsesNot'],
};

/** What is an operator in other languages and a method in this one. */
const METHODS = {
  Absolute: 'Math.abs',
  Ceil: 'Math.ceil',
  Floor: 'Math.floor',
  Round: 'Math.round',
  Max: 'Math.max',
  Min: 'Math.min',
  AllSatisfy: '.every',
  AnySatisfy: '.some',
  Collect: '.map',
  Detect: '.find',
  Flatten: '.flat',
  Gather: '.flatMap',
  Inject: '.reduce',
  Select: '.filter',
};

export const OPERATORS: Inspection[] = [
  {
    name: 'UsesMath',
    finds: '`+`, `-`, `*`, `/` or `**`, but not `%`.',
    words: 'use arithmetic',
    example: 'a + b;',
    find: ({ terms }) => terms.filter(isMath).map((term) => at(term)),
  },
  {
    name: 'UsesLogic',
    finds: '`&&`, `||` or `!`.',
    words: 'use a logical operator',
    example: 'a && b;',
    find: ({ terms }) => terms.filter(isLogic).map((term) => at(term)),
  },
  ...Object.entries(SPELLINGS).map(usesOperator),
  ...Object.entries(METHODS).map(usesMethod),
];

/** How each operator is written in a predicate: `+` for `Plus`, and `length` for `Size`. */
export const OPERATOR_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...SPELLINGS, GetAt: '[]', SetAt: '[]=', Size: 'length', Push: 'push' }),
);

/** The name under which `DeclaresPlus` or `DeclaresHash` looks for an operator's method. */
export function operatorName(name: string): string | undefined {
  return OPERATOR_NAMES.get(name) ?? OPERATOR_TAGS.find((operator) => operator === name);
}

/** With its operands, or with none where it is passed on, as in Haskell's `foldl (+)`. */
export function usesOfOperators({ terms }: Excerpt, ...operators: string[]): Occurrence[] {
  const applied = new Set(terms.map((term) => term.tag === 'Application' && term.callee));
  return terms.flatMap((term) => {
    if (term.tag !== 'Application')
      return isPrimitive(term, ...operators) && !applied.has(term) ? at(term) : [];
    return isPrimitive(term.callee, ...operators) ? at(term, ...term.arguments) : [];
  });
}

export function isMath(term: Term): boolean {
  return isPrimitive(term, 'Plus', 'Minus', 'Multiply', 'Divide', 'Power');
}

export function isLogic(term: Term): boolean {
  return isPrimitive(term, 'And', 'Or', 'Negation');
}

function isPrimitive(term: Term, ...operators: string[]): boolean {
  return term.tag === 'Primitive' && operators.includes(term.operator);
}

function usesOperator([operator, spelling]: [string, string]): Inspection {
  return {
    name: `Uses${operator}`,
    aliases: ALIASES[operator] ?? [],
    finds: `\`${spelling}\``,
    words: `use \`${spelling}\``,
    parts: 'arguments',
    example: exampleOf(spelling),
    find: (excerpt) => [...usesOfOperators(excerpt, operator), ...otherFormsOf(operator, excerpt)],
  };
}

/** Prolog's `not`, and a `push` of several values. */
function otherFormsOf(operator: string, excerpt: Excerpt): Occurrence[] {
  if (operator === 'Negation') return tagged(excerpt, 'Not').map((term) => at(term, term.value));
  if (operator !== 'Push') return [];
  return tagged(excerpt, 'Send')
    .filter((send) => isCallOf(send, undefined, 'push') && isJavaScript(send))
    .map((send) => at(send, send.receiver, ...send.arguments));
}

function exampleOf(spelling: string): string {
  if (spelling === '!') return '!a;';
  if (spelling.startsWith('.')) return `a${spelling};`;
  return spelling.startsWith('a') ? `${spelling};` : `a ${spelling} b;`;
}

function usesMethod([operator, spelling]: [string, string]): Inspection {
  const [owner, method = ''] = spelling.split('.');
  return {
    name: `Uses${operator}`,
    finds: `\`${spelling}(…)\``,
    words: `call \`${spelling}\``,
    example: `${owner ? '' : 'a'}${spelling}(b);`,
    find: ({ terms }) =>
      terms
        .filter(
          (term) =>
            isPrimitive(term, operator) || (isCallOf(term, owner, method) && isJavaScript(term)),
        )
        .map((term) => at(term)),
  };
}
