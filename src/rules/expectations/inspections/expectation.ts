import type { Program } from '../../../analysis/program.ts';
import { regionOf } from '../../../analysis/region.ts';
import { ArgumentError } from '../../../syntax/argument-error.ts';
import type { Origin } from '../tree/origin.ts';
import { unknownName } from '../../../syntax/unknown-names.ts';
import { ENGLISH } from '../locales/en.ts';
import { inspectionNamed } from './catalogue/index.ts';
import { operatorName } from './catalogue/operators.ts';
import { checkFor } from './check.ts';
import { excerptOf } from './excerpt.ts';
import { equalTo, matcherName, MATCHERS, referenceTo, symbolNamed, unquote } from './matchers.ts';
import { readPredicate } from './predicates.ts';
import { exists, not, sentenceFor, within } from './question.ts';
import { STRING } from '../../../validation/scalars.ts';
import type { Answer, Check, Locale, Matcher, Question } from '../query.ts';

export interface Expectation {
  binding: string;
  inspection: string;
}

export interface CompiledExpectation {
  expectation: Expectation;
  /** Such as "`total` must use `price`". */
  sentence: string;
  negated: boolean;
  /** Its main name, whatever alias was written. Empty for an EDL query of several checks. */
  inspectionName: string;
  /** The exact name asked for, if any. */
  target: string | undefined;
  holdsIn: (program: Program) => boolean;
  /** What the positive form finds. */
  placesIn: (program: Program) => Origin[];
}

/** @throws {TypeError} for an unknown inspection or matcher, or one that does not fit */
export function compileExpectation(
  expectation: Expectation,
  locale = ENGLISH,
): CompiledExpectation {
  return compiled(expectation, readExpectation(expectation), locale);
}

export function compiled(
  expectation: Expectation,
  question: Question,
  locale: Locale,
): CompiledExpectation {
  const { single } = question;
  const ask = (program: Program): Answer =>
    question.ask(excerptOf(regionOf(program, 'forbid'), 'mulang'));
  return {
    expectation,
    sentence: sentenceFor(question, locale),
    negated: single?.negated ?? false,
    inspectionName: single?.check.inspection.name ?? '',
    target: single?.check.target,
    holdsIn: (program) => ask(program).holds,
    placesIn: (program) => ask(program).places,
  };
}

export function readExpectation({ binding, inspection }: Expectation): Question {
  STRING.read(binding, "An expectation's binding");
  STRING.read(inspection, "An expectation's inspection");
  if (inspection.startsWith('Not:')) {
    return not(readExpectation({ binding, inspection: inspection.slice('Not:'.length) }));
  }
  const question = exists(readCheck(inspection));
  const name = binding.replace(/^Intransitive:/, '');
  return name === '*' ? question : within({ name, transitive: name === binding }, question);
}

function readCheck(text: string): Check {
  // A colon inside quotes belongs to the string.
  const fields = `:${text}`.matchAll(/:("(?:\\.|[^"\\])*"(?=:|$)|'(?:\\.|[^'\\])*'(?=:|$)|[^:]*)/g);
  const [name = '', ...rest] = Array.from(fields, ([, field = '']) => field);
  const operator = name.startsWith('Declares') && operatorName(name.slice('Declares'.length));
  if (operator && rest.length === 0) return readCheck(`Declares:=${operator}`);
  const inspection = inspectionNamed(name);
  const written = isMatcherName(rest[0]) ? undefined : rest.shift();
  const matchers: Matcher[] = [];
  while (rest.length > 0) matchers.push(takeMatcher(rest));
  const isOfType = /^(Types\w*As|UsesType)$/.test(inspection.name);
  return checkFor(inspection, readPredicate(written ?? '*', isOfType), matchers);
}

function isMatcherName(field = ''): boolean {
  return /^With[A-Z]/.test(field);
}

/** Removes a matcher, and its value if it has one, from the front of the fields. */
function takeMatcher(fields: string[]): Matcher {
  const name = fields.shift() ?? '';
  if (name === 'WithNumber') {
    const value = fields.shift() ?? '';
    if (value.trim() !== '' && !Number.isNaN(Number(value))) return equalTo(Number(value));
    throw new ArgumentError(`WithNumber needs a number, as in WithNumber:0, but has "${value}".`);
  }
  if (name === 'WithString' || name === 'WithChar') {
    const value = fields.shift() ?? '';
    if (/^(["']).*\1$/s.test(value)) return equalTo(unquote(value));
    throw new ArgumentError(`${name} needs text in quotes, as in ${name}:"a".`);
  }
  if (name === 'WithSymbol' && fields[0]) return symbolNamed(fields.shift() ?? '');
  if (name === 'WithReference' && !isMatcherName(fields[0])) {
    const variable = fields.shift();
    if (variable) return referenceTo(variable);
  }
  for (const [words, matcher] of MATCHERS) if (matcherName(words) === name) return matcher;
  const known = [...[...MATCHERS.keys()].map(matcherName), 'WithNumber', 'WithString'];
  throw new ArgumentError(unknownName('matcher', name, known));
}
