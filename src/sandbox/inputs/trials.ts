import * as fc from 'fast-check';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import type { Call } from '../run-program.ts';
import { argumentsFor, type Theme } from './arbitraries.ts';
import type { Callable, Entry } from './entries.ts';
import { parametersOf } from './parameters.ts';
import { UNKNOWN, type Parameter } from './shape.ts';

const THEMES: Pick<Theme, 'unknown' | 'size'>[] = [
  { unknown: 'number', size: undefined },
  { unknown: 'number', size: undefined },
  { unknown: 'string', size: undefined },
  { unknown: 'array', size: undefined },
  { unknown: 'number', size: 2 },
  { unknown: 'number', size: 4 },
  { unknown: 'string', size: 3 },
  { unknown: 'array', size: 3 },
];
const MAX_METHOD_CALLS = 8;
/** A larger number could make a sound recursion overflow, which would look like a difference. */
const MAX_LITERAL = 256;

export type Literals = Pick<Theme, 'numbers' | 'strings'>;

/** Sequences of calls that start at an entry. */
export function trialsFor(
  entry: Entry,
  file: SourceFile,
  literals: Literals,
): fc.Arbitrary<Call[]> {
  const signatures = [entry, ...entry.methods].map((callable) => ({
    callee: callable.callee,
    parameters: signatureOf(callable, file),
  }));
  const themed = THEMES.map((theme) => {
    const [first, ...methods] = signatures.map(({ callee, parameters }): fc.Arbitrary<Call> => {
      if (!parameters) return fc.constant({ callee });
      return argumentsFor(parameters, { ...theme, ...literals }).map((args) => ({ callee, args }));
    });
    const later =
      methods.length > 0
        ? fc.array(fc.oneof(...methods), { maxLength: MAX_METHOD_CALLS, size: 'max' })
        : fc.constant([]);
    return fc.tuple(first ?? fc.constant(entry), later).map(([call, rest]) => [call, ...rest]);
  });
  return fc.oneof(...themed);
}

function signatureOf(
  { node, invoked, receiver }: Callable,
  file: SourceFile,
): Parameter[] | undefined {
  if (!invoked) return undefined;
  const self = receiver ? [{ shape: receiver, optional: false, rest: false }] : [];
  const guess = [{ shape: UNKNOWN, optional: true, rest: false }];
  return [...self, ...(node ? parametersOf(node, file) : guess)];
}

export function literalsIn(files: readonly SourceFile[]): Literals {
  const values = files.flatMap(({ program }) =>
    [...pathsOf(program).keys()].flatMap((node) => (node.type === 'Literal' ? [node.value] : [])),
  );
  const distinct = [...new Set(values)];
  return {
    numbers: distinct
      .filter((value) => typeof value === 'number')
      .filter((value) => value <= MAX_LITERAL)
      .flatMap((value) => [value, value + 1]),
    strings: distinct
      .filter((value) => typeof value === 'string')
      .filter(({ length }) => length <= 30),
  };
}
