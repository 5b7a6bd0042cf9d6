import { termsIn, type Tag, type Term } from '../tree/terms.ts';
import { isLogic, isMath } from './catalogue/operators.ts';
import { quoted } from './wording.ts';
import type { Matcher } from '../query.ts';

const LITERALS: readonly Tag[] = [
  'MuNil',
  'MuBool',
  'MuNumber',
  'MuString',
  'MuChar',
  'MuSymbol',
  'MuList',
  'MuTuple',
  'MuDict',
  'MuObject',
  'Self',
];

export const ANYTHING: Matcher = { words: 'anything', test: () => true };

/** By the word that EDL has for each. Outside EDL, `any number` is `WithAnyNumber`. */
export const MATCHERS: ReadonlyMap<string, Matcher> = new Map([
  ['anything', ANYTHING],
  ['true', equalTo(true)],
  ['false', equalTo(false)],
  ['nil', { words: '`null`', test: ({ tag }) => tag === 'MuNil' }],
  ['self', { words: '`this`', test: ({ tag }) => tag === 'Self' }],
  ['literal', { words: 'a literal', test: ({ tag }) => LITERALS.includes(tag) }],
  [
    'nonliteral',
    { words: 'something other than a literal', test: ({ tag }) => !LITERALS.includes(tag) },
  ],
  [
    'math',
    {
      words: 'arithmetic',
      asValue: 'the result of some arithmetic',
      test: (part) => termsIn(part).some(isMath),
    },
  ],
  [
    'logic',
    {
      words: 'a logical operation',
      asValue: 'the result of a logical operation',
      test: (part) => termsIn(part).some(isLogic),
    },
  ],
  ['any number', { words: 'a number', test: ({ tag }) => tag === 'MuNumber' }],
  [
    'any string',
    {
      words: 'a string',
      test: ({ tag, node }) => tag === 'MuString' || node.type === 'TemplateLiteral',
    },
  ],
  ['reference', { words: 'a variable', test: ({ tag }) => tag === 'Reference' }],
]);

export function matcherName(words: string): string {
  return `With${words.replace(/(?:^| )(\w)/g, (_, letter: string) => letter.toUpperCase())}`;
}

export function equalTo(value: boolean | number | string): Matcher {
  return {
    words: quoted(typeof value === 'string' ? JSON.stringify(value) : String(value)),
    test: (part) => part.tag !== 'MuSymbol' && 'value' in part && part.value === value,
  };
}

/** EDL writes a symbol in the same way. */
export function referenceTo(name: string): Matcher {
  return {
    words: quoted(name),
    test: (part) => (part.tag === 'Reference' && part.name === name) || isSymbol(part, name),
  };
}

export function symbolNamed(name: string): Matcher {
  return { words: quoted(`:${name}`), test: (part) => isSymbol(part, name) };
}

function isSymbol(term: Term, name: string): boolean {
  return term.tag === 'MuSymbol' && term.value === name;
}

/** The text between a pair of quotes, with its escapes read. */
export function unquote(literal: string): string {
  const escapes: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
  return literal.slice(1, -1).replace(/\\(.)/gs, (_, next: string) => escapes[next] ?? next);
}
