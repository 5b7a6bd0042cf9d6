import { restating } from '../../../syntax/argument-error.ts';
import { unknownName } from '../../../syntax/unknown-names.ts';
import { inspectionNamed, inspectionNames } from '../inspections/catalogue/index.ts';
import { checkFor } from '../inspections/check.ts';
import { excerptAt } from '../inspections/excerpt.ts';
import type { Inspection } from '../inspections/inspection.ts';
import { equalTo, MATCHERS, referenceTo, unquote } from '../inspections/matchers.ts';
import type { Predicate } from '../inspections/predicates.ts';
import type { Tokens } from './tokens.ts';
import type { Check, Matcher, Question } from '../query.ts';

/** Reads a query in parentheses. */
type GroupReader = (tokens: Tokens) => Question;

const KINDS = ['like', 'unlike', 'except'] as const;
const AFTER_INSPECTION = new Set([
  ...KINDS,
  'in',
  'with',
  'that',
  'something',
  'anything',
  'expectation',
]);

/**
 *     check     = word+ "something"? predicate? ("with" matchers | "that" "(" query ")")?
 *     predicate = ("like" | "unlike" | "except")? (name | "in" "(" name ("," name)* ")")
 *     matchers  = matcher | "(" matcher ("," matcher)* ")"
 */
export function readCheck(tokens: Tokens, readGroup: GroupReader): Check {
  const { offset } = tokens.peek();
  const inspection = readInspection(tokens);
  if (!tokens.take('something')) tokens.take('anything');
  const predicate = readPredicate(tokens);
  const matchers = readMatchers(tokens, readGroup);
  return restating(
    () => checkFor(inspection, predicate, matchers),
    (problem) => tokens.error(problem, offset),
  );
}

export function readName(tokens: Tokens): string {
  if (tokens.peek().kind !== 'name') throw tokens.expected('a name in backticks');
  return tokens.next().text.slice(1, -1);
}

/** `UsesForLoop` is `uses for loop`. */
export function inWords(inspectionName: string): string {
  return inspectionName.replace(/(?<=.)[A-Z\d]/g, ' $&').toLowerCase();
}

function readInspection(tokens: Tokens): Inspection {
  const { offset } = tokens.peek();
  const words: string[] = [];
  while (tokens.peek().kind === 'word' && !AFTER_INSPECTION.has(tokens.peek().text)) {
    words.push(tokens.next().text);
  }
  if (words.length === 0) throw tokens.expected('an inspection, such as "uses if"');
  if (tokens.peek().text === 'with' && tokens.peek(1).text === 'arity') {
    words.push(tokens.next().text, tokens.next().text, tokens.next().text);
  } else if (tokens.peek().text === 'in' && tokens.peek(1).text !== '(' && words[0] === 'uses') {
    words.push(tokens.next().text);
  }

  const names = inspectionNames();
  const spelling = words.join('').toLowerCase();
  const name = names.find((candidate) => candidate.toLowerCase() === spelling);
  if (name) return inspectionNamed(name);
  const hint = words.some((word) => word === 'and' || word === 'or')
    ? ' To join two checks, use && or ||.'
    : '';
  throw tokens.error(unknownName('inspection', words.join(' '), names.map(inWords)) + hint, offset);
}

function readPredicate(tokens: Tokens): Predicate | undefined {
  const kind = KINDS.find((word) => tokens.take(word)) ?? 'named';
  if (tokens.take('in')) return { kind, names: readList(tokens, () => readName(tokens)) };
  if (kind === 'named' && tokens.peek().kind !== 'name') return undefined;
  return { kind, names: [readName(tokens)] };
}

function readMatchers(tokens: Tokens, readGroup: GroupReader): Matcher[] {
  const readOne = (): Matcher => readMatcher(tokens, readGroup);
  if (tokens.peek().text === 'that') return [readOne()];
  if (!tokens.take('with')) return [];
  return tokens.peek().text === '(' ? readList(tokens, readOne) : [readOne()];
}

function readMatcher(tokens: Tokens, readGroup: GroupReader): Matcher {
  const { kind, text, offset } = tokens.peek();
  if (kind === 'name') return referenceTo(readName(tokens));
  if (kind === 'number') return equalTo(Number(tokens.next().text));
  if (kind === 'string') return equalTo(unquote(tokens.next().text));
  if (kind !== 'word') throw tokens.expected('a matcher, such as "literal" or 0');
  if (text === 'something' || text === 'that') {
    tokens.take('something');
    tokens.expect('that');
    return satisfying(readGroup(tokens));
  }
  const words = tokens.take('any') ? `any ${tokens.next().text}` : tokens.next().text;
  const matcher = MATCHERS.get(words);
  if (matcher) return matcher;
  throw tokens.error(unknownName('matcher', words, [...MATCHERS.keys()]), offset);
}

function satisfying(question: Question): Matcher {
  return {
    words: 'code',
    query: question,
    test: (part, { region, policy }) => question.ask(excerptAt([part], region, policy)).holds,
  };
}

function readList<Item>(tokens: Tokens, readItem: () => Item): Item[] {
  tokens.expect('(');
  const items = [readItem()];
  while (tokens.take(',')) items.push(readItem());
  tokens.expect(')');
  return items;
}
