import { parse } from '../../syntax/parse.ts';
import { BOOLEAN, exactly, UNTRIMMED_TEXT, WHOLE_NUMBER } from '../../validation/scalars.ts';
import { either } from '../../validation/shape.ts';
import { counted, quoted } from './expectation.ts';
import { patternAt } from './read-schema.ts';
import type { Topic } from './value-matchers.ts';

type Text = string | null;

/** `what` follows "is": "async", "a generator". */
export function flag(what: string): Topic<boolean> {
  return {
    name: 'flag',
    noun: 'a form',
    values: BOOLEAN,
    wanted: (value) => `${value ? '' : 'not '}be ${what}`,
    found: (value) => `it is ${value ? '' : 'not '}${what}`,
  };
}

export function count(verb: 'take' | 'hold', noun: string): Topic<number> {
  return {
    name: 'count',
    noun: `a number of ${noun}s`,
    values: WHOLE_NUMBER,
    wanted: (value) => `${verb} ${counted(value, noun)}`,
    found: (value) => `it ${verb}s ${counted(value, noun)}`,
  };
}

/** `words` has what follows "is" for each value. */
export function oneOf<Value extends Text>(
  name: string,
  words: readonly (readonly [Value, string])[],
): Topic<Value> {
  const wordsFor = new Map<unknown, string>(words);
  return {
    name,
    noun: `a ${name}`,
    values: exactly(...words.map(([value]) => value)),
    isText: true,
    wanted: (value) => `be ${wordsFor.get(value) ?? ''}`,
    found: (value) => `it is ${wordsFor.get(value) ?? ''}`,
  };
}

export function text(noun: string, verb: 'named' | 'written as'): Topic<Text> {
  return {
    name: 'text',
    noun,
    values: either('text or null', UNTRIMMED_TEXT, exactly(null)),
    isText: true,
    wanted: (value) => (value === null ? `not have ${noun}` : `be ${verb} ${quoted(value)}`),
    found: (value) => (value === null ? 'it has none' : `it is ${verb} ${quoted(value)}`),
  };
}

export function type(noun: 'type' | 'return type'): Topic<Text> {
  return {
    ...text(`a ${noun}`, 'written as'),
    wanted: (value) =>
      value === null ? `not have a ${noun}` : `have the ${noun} ${quoted(value)}`,
    found: (value) => `it has ${value === null ? `no ${noun}` : `the ${noun} ${quoted(value)}`}`,
    comparisonWith: typeComparison,
  };
}

/** Types are compared in the place of a return type, the only one where `x is T` parses too. */
function typeComparison(expected: Text, path: string): (actual: Text) => boolean {
  if (expected === null) return (actual) => actual === null;
  const pattern = patternAt(path, `function f(): ${expected} {}`, { exact: true });
  return (actual) => {
    if (actual === null) return false;
    const file = parse(`function f(): ${actual} {}`, { filename: 'type.ts' });
    return file.program.body.some((node) => pattern.matchesNode(file, node));
  };
}
