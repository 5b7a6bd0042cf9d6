import type { Shape } from '../../validation/shape.ts';

/** One way in which something is not as asked. It reads "… should `wanted`, but `found`." */
export interface Miss {
  path: string;
  wanted: string;
  found: string;
  /** The parameter concerned, counted from 1, if it is not the function as a whole. */
  parameter?: number;
  expected?: unknown;
  actual?: unknown;
}

/** A compiled piece of a schema. */
export interface Expectation<Subject> {
  /** Follows "should": "take 2 parameters". */
  wanted: string;
  /** Follows "but": "it takes 3". */
  found: (subject: Subject) => string;
  missesIn: (subject: Subject) => Miss[];
}

/** Reads a part of a schema. Its key is the part's path, such as `body.$has[1]`. */
export type Compile<Subject> = Shape<Expectation<Subject>>;

interface Test<Subject> extends Omit<Expectation<Subject>, 'missesIn'> {
  holds: (subject: Subject) => boolean;
  expected?: unknown;
  actual?: (subject: Subject) => unknown;
}

export function expectation<Subject>(path: string, test: Test<Subject>): Expectation<Subject> {
  const { wanted, found, holds, actual, expected = wanted } = test;
  return {
    wanted,
    found,
    missesIn: (subject) =>
      holds(subject)
        ? []
        : [{ path, wanted, found: found(subject), expected, actual: (actual ?? found)(subject) }],
  };
}

export function allOf<Subject>(parts: readonly Expectation<Subject>[]): Expectation<Subject> {
  return {
    wanted: parts.map(({ wanted }) => wanted).join(' and '),
    found: (subject) => joinOnce(parts.map(({ found }) => found(subject))),
    missesIn: (subject) => parts.flatMap(({ missesIn }) => missesIn(subject)),
  };
}

/** Asks of a whole what `inner` asks of one of its parts. */
export function about<Whole, Part>(
  partOf: (whole: Whole) => Part,
  inner: Expectation<Part>,
): Expectation<Whole> {
  return {
    wanted: inner.wanted,
    found: (whole) => inner.found(partOf(whole)),
    missesIn: (whole) => inner.missesIn(partOf(whole)),
  };
}

export function joinOnce(clauses: readonly string[]): string {
  return [...new Set(clauses)].join(' and ');
}

/** Code on one line, short enough for a sentence. */
export function quoted(code: string): string {
  const line = code.trim().replace(/\s+/g, ' ');
  return `\`${line.length > 80 ? `${line.slice(0, 79)}…` : line}\``;
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;
}
