import { restating } from '../../syntax/argument-error.ts';
import { record, type Fields, type Mapping } from '../../validation/collections.ts';
import { mistake } from '../../validation/mistakes.ts';
import { FUNCTION } from '../../validation/scalars.ts';
import { Shape } from '../../validation/shape.ts';
import { compilePattern, type Pattern } from '../patterns/pattern.ts';
import { allOf, type Compile, type Expectation } from './expectation.ts';

export function isMapping(value: unknown): value is Mapping {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Unlike in a config, a RegExp is no mapping here, and a schema may inherit its keys. */
export const PLAIN_OBJECT = new Shape<Mapping>('keys with values', { type: 'object' }, isMapping);

/** Every key must hold. They are judged in the order of the table. `settings` ask for nothing. */
export function allKeys<Subject>(
  table: Record<string, Compile<Subject>>,
  settings: Fields = {},
): Compile<Subject> {
  const onlySettings = { propertyNames: { enum: Object.keys(settings) } };
  return record({ ...table, ...settings }, [], PLAIN_OBJECT)
    .map(
      (values) => Object.keys(table).flatMap((key) => values[key] ?? []) as Expectation<Subject>[],
    )
    .must(
      (parts) => parts.length > 0,
      Object.keys(settings).length > 0 ? { not: onlySettings } : { minProperties: 1 },
      'It asks for nothing.',
    )
    .map(allOf);
}

export function patternAt(path: string, ...snippet: Parameters<typeof compilePattern>): Pattern {
  return restating(
    () => compilePattern(...snippet),
    (problem) => mistake(path, problem),
  );
}

export const OWN_CHECK = "the exercise's own check";

export const HOOK = FUNCTION.map((hook, path) => (subject: unknown): boolean => {
  const answer = hook(subject);
  // A promise is truthy, so an async hook would pass everything.
  if (answer instanceof Promise) throw mistake(path, 'This function must not be async.');
  return Boolean(answer);
});
