import { assertKeys } from '../arguments.ts';
import { about, expectation, nameOfPath, wrongValue, type Compile } from './expectation.ts';
import { operatorsOver } from './operators.ts';
import { compileKeys, isMapping, OWN_CHECK, readHook } from './read-schema.ts';

/** One sort of fact: which values a schema may give for it, and the words for them. */
export interface Topic<Value> {
  /** With its article: "a name". */
  noun: string;
  /** What a schema may give, for the error when it gives something else. */
  allowed: string;
  isValue: (spec: unknown) => spec is Value;
  isText?: boolean;
  wanted: (value: Value) => string;
  found: (value: Value) => string;
  /** Where a value is matched by more than equality. */
  comparisonWith?: (expected: Value, path: string) => (actual: Value) => boolean;
}

/** Reads a value, a regular expression, a function, or operators over these. */
export function valueMatcher<Subject, Value>(
  valueOf: (subject: Subject) => Value,
  topic: Topic<Value>,
): Compile<Subject> {
  const { noun, found } = topic;
  const actual = (value: Value): Value => value;

  const compile: Compile<Value> = (spec, path) => {
    const test = (wanted: string, holds: (value: Value) => boolean): ReturnType<Compile<Value>> =>
      expectation(path, { wanted, found, holds, expected: spec, actual });

    if (topic.isValue(spec)) {
      const holds = topic.comparisonWith?.(spec, path) ?? ((value: Value) => value === spec);
      return test(topic.wanted(spec), holds);
    }
    if (typeof spec === 'function') {
      return test(`have ${noun} that passes ${OWN_CHECK}`, readHook(spec, path));
    }
    const regex = regexIn(spec, path);
    if (regex && topic.isText) {
      // Unlike `test`, `search` keeps no state in a global expression.
      const holds = (value: Value): boolean =>
        typeof value === 'string' && value.search(regex) >= 0;
      return test(`have ${noun} that matches ${String(regex)}`, holds);
    }
    if (regex || !isMapping(spec)) throw wrongValue(path, topic.allowed, spec);
    return compileKeys(spec, path, operatorsOver(compile, actual));
  };
  return (spec, path) => about(valueOf, compile(spec, path));
}

function regexIn(spec: unknown, path: string): RegExp | undefined {
  if (spec instanceof RegExp) return spec;
  if (!isMapping(spec) || !('$regex' in spec)) return undefined;
  assertKeys(spec, ['$regex', '$flags'], nameOfPath(path));
  const { $regex, $flags = '' } = spec;
  if (typeof $regex !== 'string') throw wrongValue(`${path}.$regex`, 'text', $regex);
  if (typeof $flags !== 'string') throw wrongValue(`${path}.$flags`, 'text', $flags);
  try {
    return new RegExp($regex, $flags);
  } catch (cause) {
    throw new TypeError(`${nameOfPath(path)}: ${(cause as Error).message}.`, { cause });
  }
}
