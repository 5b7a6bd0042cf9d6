import { record } from '../../validation/collections.ts';
import { REGEXP, regExpAt, STRING } from '../../validation/scalars.ts';
import { either, named, Shape } from '../../validation/shape.ts';
import { about, expectation, type Compile, type Expectation } from './expectation.ts';
import { operatorsOver } from './operators.ts';
import { allKeys, HOOK, isMapping, OWN_CHECK, PLAIN_OBJECT } from './read-schema.ts';

/** One sort of fact: which values a schema may give for it, and the words for them. */
export interface Topic<Value> {
  /** Of its definition in the JSON Schema. Topics that share a name take the same values. */
  name: string;
  /** With its article: "a name". */
  noun: string;
  values: Shape<Value>;
  isText?: boolean;
  wanted: (value: Value) => string;
  found: (value: Value) => string;
  /** Where a value is matched by more than equality. */
  comparisonWith?: (expected: Value, path: string) => (actual: Value) => boolean;
}

const WITH_REGEX = new Shape<Record<string, unknown>>(
  PLAIN_OBJECT.what,
  PLAIN_OBJECT.schema,
  (given) => isMapping(given) && '$regex' in given,
);

const REGEX = either(
  'a regular expression',
  REGEXP,
  record(
    { $regex: STRING, $flags: STRING.stating({ pattern: '^[dgimsuvy]*$' }) },
    ['$regex'],
    WITH_REGEX,
  ).map(({ $regex, $flags }, path) => regExpAt(path, $regex, $flags)),
);

/** Reads a value, a regular expression, a function, or operators over these. */
export function valueMatcher<Subject, Value>(
  valueOf: (subject: Subject) => Value,
  topic: Topic<Value>,
): Compile<Subject> {
  const { name, noun, values, isText, found } = topic;
  const actual = (value: Value): Value => value;
  const test = (
    path: string,
    expected: unknown,
    wanted: string,
    holds: (value: Value) => boolean,
  ): Expectation<Value> => expectation(path, { wanted, found, holds, expected, actual });

  const byRegex = REGEX.map((regex, path, spec) => {
    // Unlike `test`, `search` keeps no state in a global expression.
    const holds = (value: Value): boolean => typeof value === 'string' && value.search(regex) >= 0;
    return test(path, spec, `have ${noun} that matches ${String(regex)}`, holds);
  });
  const matcher: Compile<Value> = named(name, () =>
    either(
      isText ? `${values.what}, or a regular expression` : values.what,
      values.map((spec, path) => {
        const holds = topic.comparisonWith?.(spec, path) ?? ((value: Value) => value === spec);
        return test(path, spec, topic.wanted(spec), holds);
      }),
      HOOK.map((hook, path, spec) =>
        test(path, spec, `have ${noun} that passes ${OWN_CHECK}`, hook),
      ),
      ...(isText ? [byRegex] : []),
      allKeys(operatorsOver(matcher, actual)),
    ),
  );
  return matcher.map((inner) => about(valueOf, inner));
}
