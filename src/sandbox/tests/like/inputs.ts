import * as fc from 'fast-check';
import { argumentsFor } from '../../inputs/arbitraries.ts';
import type { Parameter, Shape } from '../../inputs/shape.ts';
import { domainOf, type Reading } from './domain.ts';
import type { Subject } from './subject.ts';

const SAMPLES = 600;
const SMALLEST = 50;
const OTHERS = 200;
const SIDES = [1, 2, 3];

/** Lists of arguments as source text, smallest first. They depend on the reference alone. */
export function inputsFor(subject: Subject, reading: Reading): string[] {
  const parameters = domainOf(subject, reading);
  const sizes = needsEvenLengths(parameters, subject) ? SIDES : [undefined];
  const lists = sizes.map((size) =>
    argumentsFor(parameters, { unknown: 'number', size, numbers: [], strings: [] }),
  );
  const samples = fc.sample(fc.noBias(fc.oneof(...lists)), { seed: 1, numRuns: SAMPLES });
  const inputs = samples.map((args) => args.slice(0, args.findLastIndex(isGiven) + 1).join(', '));
  const sorted = [...new Set(inputs)].sort(bySize);
  // Mistakes gather at the smallest inputs, so none of those is skipped.
  return [...sorted.slice(0, SMALLEST), ...spread(sorted.slice(SMALLEST), OTHERS)];
}

export function bySize(a: string, b: string): number {
  const total = (input: string): number => numbersIn(input).reduce((sum, n) => sum + n, 0);
  return a.length - b.length || total(a) - total(b);
}

/** Without their signs, and without the digits in strings. */
export function numbersIn(code: string): number[] {
  return (code.replace(/"(\\.|[^"])*"/g, '').match(/\d+(\.\d+)?(e[-+]\d+)?/g) ?? []).map(Number);
}

function isGiven(argument: string): boolean {
  return argument !== 'undefined';
}

/** A matrix, or two lists that are walked side by side with the length of one. */
function needsEvenLengths(parameters: Parameter[], { code }: Subject): boolean {
  const items = parameters.flatMap(({ shape }): Shape[] =>
    shape.kind === 'array' ? [shape.of] : [],
  );
  if (items.some(({ kind }) => kind === 'array')) return true;
  const measured = new Set(code.match(/\w+(?=\.length)/g));
  const indexed = new Set(code.match(/\w+(?=\[[a-z])/g));
  return items.length > 1 && [...indexed].some((name) => !measured.has(name));
}

/** At most so many items, evenly apart, with the first and the last. */
export function spread<Item>(items: Item[], count: number): Item[] {
  const step = Math.max(1, (items.length - 1) / (count - 1));
  const indexes = new Set(Array.from({ length: count }, (_, n) => Math.round(n * step)));
  return items.filter((_, index) => indexes.has(index));
}
