import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { ConfigError } from '../../src/course/config-error.ts';
import { courseOf } from '../../src/course/course.ts';
import type { Engines } from '../../src/course/kinds/engines.ts';
import { configSchema, readConfig } from '../../src/course/read-config.ts';
import { rules } from '../../src/rules/index.ts';
import { parse } from '../../src/syntax/parse.ts';
import { COURSE, GRADING, RULE_ENTRIES, TEST_ENTRIES } from '../every-key.ts';

const fitsSchema = new Ajv({ strictTypes: false }).compile(configSchema());

/** What other programs and files decide is beyond a schema, so here they take anything. */
const ENGINES: Engines = {
  astGrep: () => rules.loop,
  query: () => rules.loop,
  translate: () => parse(''),
  wordsIn: () => ['a'],
  starterAt: () => [],
  configAt: () => ({
    value: { level: 'full' },
    id: 'a',
    folder: '',
    wayBack: '',
    engines: ENGINES,
  }),
};

/** The other refusals that docs/config.md lists as beyond a schema. */
const BEYOND_A_SCHEMA = [
  /\.(selector|outline|edl|expect): (?!Expected (text|keys)|There is no key)/,
  /does not parse|The snippet [^]* is wrong|a whole function \(|Invalid regular expression|Invalid flags/,
  /"[^]*" is not a single token/,
  /no ESTree node type|The pattern has no `/,
  /includes itself|There is no forbidden rule|There is no (preset|built-in ")/,
  /Only the last item can be "\.\.\."/,
];

function refusalOf(config: unknown): string | undefined {
  try {
    courseOf(readConfig(config, ENGINES));
    return undefined;
  } catch (error) {
    if (error instanceof ConfigError) return error.message;
    throw error;
  }
}

function isBeyondASchema(config: unknown, refusal: string): boolean {
  const hasOwnFeatures = /"(selector|includes)":.*"overrides"/.test(JSON.stringify(config));
  if (refusal.includes('There is no feature')) return hasOwnFeatures || /^features/.test(refusal);
  return BEYOND_A_SCHEMA.some((kind) => kind.test(refusal));
}

const VALUES = [
  ...[null, true, false, 0, 1, 2, -1, 1.5, '', ' ', 'a', 'a b', 'a.b', 'a()', 'é', '...', '/a'],
  ...['!a', 'C:/a', 'loop', 'full', 'classes', 'while', '*.py', 'HasTooShortBindings'],
  ...[[], ['a'], [null], [[]], [{}], {}, { a: 1 }, { kind: 'rule' }, { kind: 'feature' }],
  ...[{ $regex: 'a' }, { $not: 1 }, { $or: [] }, { $or: ['a'] }, { strict: true }],
];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function entriesIn(value: unknown): [string, unknown][] {
  if (!isObject(value)) return [];
  const own: [string, unknown][] = Object.entries(value);
  return [...(Array.isArray(value) ? [] : own), ...own.flatMap(([, inner]) => entriesIn(inner))];
}

const STRAY_ENTRIES = [...new Map(entriesIn([COURSE, RULE_ENTRIES, { 'a b': { selector: '*' } }]))];

/** Each value that differs from this one in one place. */
function* mutantsOf(value: unknown): Generator {
  yield* VALUES;
  if (typeof value === 'string') yield* [` ${value}\n`, `${value}:`, value.toUpperCase()];
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield value.toSpliced(index, 1);
      for (const mutant of mutantsOf(item)) yield value.with(index, mutant);
    }
  } else if (isObject(value)) {
    for (const [key, stray] of STRAY_ENTRIES) yield { ...value, [key]: stray };
    for (const [key, inner] of Object.entries(value)) {
      yield Object.fromEntries(Object.entries(value).filter(([other]) => other !== key));
      for (const mutant of mutantsOf(inner)) yield { ...value, [key]: mutant };
    }
  }
}

test.each([
  COURSE,
  { extends: 'source-1', permit: ['missing-else'] },
  { except: ['arithmetic/power'], library: ['Math.floor', '.length', 'pure-array-methods'] },
  { ...GRADING, forbid: [{ rule: 'loop', points: 2, gate: true }] },
  ...TEST_ENTRIES.map((entry) => ({ tests: [entry] })),
  { allow: ['classes'], features: { classes: { weight: 2 } } },
  { overrides: [{ files: 'a', allow: ['classes'] }] },
  { forbid: [null], overrides: [{ files: 'a', permit: [null] }] },
  ...RULE_ENTRIES.map((entry) => ({ forbid: [entry] })),
])('the schema and the loader agree on each mutant of %j', (seed) => {
  expect([refusalOf(seed), fitsSchema(seed)]).toEqual([undefined, true]);
  const disagreements = [...mutantsOf(seed)].flatMap((config) => {
    const refusal = refusalOf(config);
    const agrees = fitsSchema(config)
      ? refusal === undefined || isBeyondASchema(config, refusal)
      : refusal !== undefined;
    return agrees ? [] : `${JSON.stringify(config)}: ${refusal ?? 'loads'}`;
  });
  expect(disagreements).toEqual([]);
});
