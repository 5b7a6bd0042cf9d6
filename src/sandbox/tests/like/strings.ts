import * as fc from 'fast-check';
import type { Node } from '../../../syntax/nodes.ts';
import { boundIdentifiers } from '../../../syntax/shapes.ts';
import { around, operatorOn, type Subject } from './subject.ts';

const WORDS = ['a', 'b', 'aa', 'ab', 'aba', 'abb', 'cat', 'act', 'noon', 'abca', 'level', 'hello'];
const LONG_WORDS = ['banana', 'quiz', 'education', 'rhythm'];
const CAPITALISED = ['A', 'Aa', 'Noon', 'HELLO', 'Education'];
const PHRASES = ['a b', 'to be', 'one two six', 'the quick brown fox', 'no on', 'go up or go'];
const WIDE_PHRASES = ['a  b', 'to  be   or'];
const PADDED = [' a', 'a b ', ' noon '];
const PUNCTUATED = ['a!', 'no, on', 'ab.a', 'wow?'];
const DIGITS = ['0', '1', '10', '11', '101', '110', '1001'];
const LETTER = /^(c|ch|char|character|letter)\d?$/i;

/** The strings for a value of this name that the reference uses at these places. */
export function stringsFor(name: string, places: Set<Node>, subject: Subject): string[] {
  // As in `op === '+'`, where any other string is outside the exercise.
  const choices = [...places].flatMap((place) => literalsComparedWith(place, subject));
  if (new Set(choices.filter(Boolean)).size > 1) return choices;

  const { code } = subject;
  const hasCapitals = /toLowerCase|\/\w*i\w*[.,)]|A-Z|AEIOU/.test(code);
  if (LETTER.test(name) || isSought(name, places, subject))
    return ['a', 'b', 'e', 'l', 'n', 'o', 'z', ...(hasCapitals ? ['A'] : [])];
  if (/\b(parseInt|Number)\(|['"]1['"]/.test(code)) return DIGITS;

  const symbols = subject.nodes
    .flatMap((node) => literalsComparedWith(node, subject))
    .filter((text) => /^\S$/.test(text));
  const mixtures = symbols.length > 0 ? mixturesOf(symbols) : [];
  if (symbols.some((symbol) => !/[a-z]/.test(symbol))) return ['', ...mixtures];

  const hasSpaces =
    /\\[sW]|\[\^a-z|(split\(|=== ?|!== ?|Of\()['"] ['"]/i.test(code) ||
    /sentence|phrase/i.test(name);
  // Splitting finds one word in an empty text, which no exercise means.
  const hasEmpty = !hasSpaces || /['"]{2}|length ===? 0/.test(code);
  return [
    ...(hasEmpty ? [''] : []),
    ...choices,
    ...WORDS,
    ...LONG_WORDS,
    ...mixtures,
    ...(hasCapitals ? CAPITALISED : []),
    ...(hasSpaces ? PHRASES : []),
    ...(/\\s\+| \+\//.test(code) ? WIDE_PHRASES : []),
    ...(/\.trim\(/.test(code) ? PADDED : []),
    ...(/\[\^(a-z|A-Z|\\w)|\\W/.test(code) ? PUNCTUATED : []),
  ];
}

/** A later parameter that is only compared, in a function of one text, is one of its letters. */
function isSought(name: string, places: Set<Node>, subject: Subject): boolean {
  const [first, ...later] = subject.node.params.map((item) => boundIdentifiers(item)[0]?.name);
  return (
    later.includes(name) &&
    /^(s|str|string|text|word|sentence)$/.test(first ?? '') &&
    [...places].some((place) => /^[=!]==?$/.test(operatorOn(place, subject))) &&
    [...places].every((place) => around(place, subject)[0]?.type !== 'MemberExpression')
  );
}

function literalsComparedWith(place: Node, subject: Subject): string[] {
  const [parent] = around(place, subject);
  let others: (Node | null | undefined)[] = [];
  if (parent?.type === 'SwitchStatement' && parent.discriminant === place)
    others = parent.cases.map(({ test }) => test);
  if (parent?.type === 'BinaryExpression' && /^[=!]==?$/.test(parent.operator))
    others = [parent.left === place ? parent.right : parent.left];
  // What `typeof` is compared with is no value of the program's.
  if (place.type === 'UnaryExpression') return [];
  return others.flatMap((other) =>
    other?.type === 'Literal' && typeof other.value === 'string' ? [other.value] : [],
  );
}

function mixturesOf(symbols: string[]): string[] {
  const unit = fc.constantFrom(...new Set(symbols));
  return fc.sample(fc.string({ unit, minLength: 1, maxLength: 6 }), { seed: 1, numRuns: 40 });
}
