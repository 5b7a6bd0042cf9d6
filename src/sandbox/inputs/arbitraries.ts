import * as fc from 'fast-check';
import type { Parameter, Shape } from './shape.ts';

/** Values are made as source text: each run builds its own, and a report can be pasted. */
type Code = fc.Arbitrary<string>;

/** Choices made once for a whole run, so that the arguments fit each other. */
export interface Theme {
  /** What a parameter of unknown shape gets. */
  unknown: 'number' | 'string' | 'array';
  /** If set, every array has this length and numbers are its indexes, as in a matrix or graph. */
  size: number | undefined;
  /** Literals from the program, which get past its guards. */
  numbers: number[];
  strings: string[];
}

const FUNCTIONS = [
  '(x) => x',
  '(a, b) => a - b',
  '(x) => x % 2 === 0',
  '(a, b) => a < b',
  '(x) => x * x - 2',
  '(...seen) => console.log(...seen)',
];
const ALPHABETS = [
  'ab',
  'abcdefghijklmnopqrstuvwxyz',
  '01',
  '0123456789',
  'ABCDEFIVX',
  'aeB z,1()[]',
];
const MAX_LENGTH = 6;

export function argumentsFor(parameters: Parameter[], theme: Theme): fc.Arbitrary<string[]> {
  const each = parameters.map(({ shape, optional, rest }): fc.Arbitrary<string[]> => {
    if (rest && 'of' in shape) return listOf(valueOf(shape.of, theme, 1), theme);
    const value = valueOf(shape, theme, 0);
    return (optional ? fc.oneof(fc.constant('undefined'), value) : value).map((code) => [code]);
  });
  return fc.tuple(...each).map((lists) => lists.flat());
}

function valueOf(shape: Shape, theme: Theme, depth: number): Code {
  const inner = (part: Shape): Code => valueOf(part, theme, depth + 1);
  switch (shape.kind) {
    case 'unknown':
      if (theme.unknown === 'string') return strings(theme);
      return theme.unknown === 'array' && depth === 0
        ? arrays(numbers(theme), theme)
        : numbers(theme);
    case 'number':
      return numbers(theme);
    case 'bigint':
      return fc.integer({ min: -2, max: 40 }).map((value) => `${value}n`);
    case 'string':
      return strings(theme);
    case 'boolean':
      return fc.boolean().map(String);
    case 'function':
      return fc.constantFrom(...FUNCTIONS);
    case 'link':
      return fc.constant('null');
    case 'constant':
      return fc.constant(shape.code);
    case 'union':
      return fc.oneof(...shape.members.map((member) => valueOf(member, theme, depth)));
    case 'tuple':
      return fc.tuple(...shape.members.map(inner)).map(bracketed);
    case 'sequence': {
      const mayBeText = ['unknown', 'string'].includes(shape.of.kind) && theme.unknown === 'string';
      return mayBeText ? strings(theme) : arrays(inner(shape.of), theme);
    }
    case 'array':
      return arrays(inner(shape.of), theme);
    case 'set':
      return arrays(inner(shape.of), theme).map((items) => `new Set(${items})`);
    case 'map': {
      const entry = fc.tuple(inner({ kind: 'unknown' }), inner(shape.of)).map(bracketed);
      return arrays(entry, theme).map((entries) => `new Map(${entries})`);
    }
    case 'record':
      return listOf(inner(shape.of), theme).map((values) =>
        braced(
          values.map((value, index) => [theme.size ? `${index}` : 'abcdef'.charAt(index), value]),
        ),
      );
    case 'object':
      return objects(shape.fields, inner);
  }
}

function numbers({ size, numbers: literals }: Theme): Code {
  if (size !== undefined) return fc.nat(size - 1).map(String);
  return fc
    .oneof(
      { weight: 10, arbitrary: fc.nat(10) },
      { weight: 4, arbitrary: fc.integer({ min: -10, max: 100 }) },
      { weight: 1, arbitrary: fc.integer({ min: -9, max: 9 }).map((value) => value / 2) },
      { weight: 2, arbitrary: fc.constantFrom(0, ...literals) },
    )
    .map(String);
}

function strings({ size, strings: literals }: Theme): Code {
  const words = ALPHABETS.map((letters) =>
    fc.string({
      unit: fc.constantFrom(...letters.split('')),
      minLength: size,
      maxLength: size ?? 8,
    }),
  );
  const known = fc.constantFrom('', ...literals);
  const joined = fc.array(known, { maxLength: 4 }).map((parts) => parts.join(''));
  return fc.oneof(...words, known, joined).map((text) => JSON.stringify(text));
}

function listOf(item: Code, { size }: Theme): fc.Arbitrary<string[]> {
  return fc.array(item, { minLength: size ?? 0, maxLength: size ?? MAX_LENGTH });
}

function arrays(item: Code, theme: Theme): Code {
  const any = listOf(item, theme);
  // Searches need sorted input to get anywhere.
  const sorted = any.map((items) => items.toSorted((a, b) => Number(a) - Number(b) || 0));
  return fc.oneof(any, any, sorted).map(bracketed);
}

/** With links this is a list or a tree, of a few levels. */
function objects(fields: [string, Shape][], valueFor: (shape: Shape) => Code): Code {
  const links = fields.filter(([, { kind }]) => kind === 'link').length;
  const withLinks = (link: Code): Code =>
    fc
      .tuple(
        ...fields.map(([name, shape]) =>
          (shape.kind === 'link' ? link : valueFor(shape)).map((code) => [name, code] as const),
        ),
      )
      .map(braced);
  const levels = (count: number): Code =>
    withLinks(
      count === 0 ? fc.constant('null') : fc.option(levels(count - 1), { nil: 'null', freq: 4 }),
    );
  return levels(links === 0 ? 0 : links === 1 ? 4 : 2);
}

function bracketed(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

function braced(fields: readonly (readonly [string, string])[]): string {
  const key = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name));
  return `{ ${fields.map(([name, code]) => `${key(name)}: ${code}`).join(', ')} }`;
}
