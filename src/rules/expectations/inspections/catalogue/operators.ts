import { isCallOf } from '../../tree/shapes.ts';
import type { Operator, Term } from '../../tree/terms.ts';
import { at, tagged, type Inspection } from '../inspection.ts';

const SPELLINGS: Record<Operator, string> = {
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

export function isMath(term: Term): boolean {
  return applies(term, 'Plus', 'Minus', 'Multiply', 'Divide', 'Power');
}

export function isLogic(term: Term): boolean {
  return applies(term, 'And', 'Or', 'Negation');
}

function applies(term: Term, ...operators: string[]): boolean {
  if (term.tag !== 'Application') return false;
  return term.callee.tag === 'Primitive' && operators.includes(term.callee.operator);
}

function usesOperator([operator, spelling]: [string, string]): Inspection {
  return {
    name: `Uses${operator}`,
    aliases: ALIASES[operator] ?? [],
    finds: `\`${spelling}\``,
    words: `use \`${spelling}\``,
    parts: 'arguments',
    example: exampleOf(spelling),
    find: (excerpt) =>
      tagged(excerpt, 'Application', 'Send').flatMap((term) => {
        if (term.tag === 'Application')
          return applies(term, operator) ? at(term, ...term.arguments) : [];
        const pushesSeveral = operator === 'Push' && isCallOf(term, undefined, 'push');
        return pushesSeveral ? at(term, term.receiver, ...term.arguments) : [];
      }),
  };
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
      terms.filter((term) => isCallOf(term, owner, method)).map((term) => at(term)),
  };
}
