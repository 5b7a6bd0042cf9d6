import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  combineFeatures,
  defineFeature,
  features,
  featuresOf,
  minimalFeatureSet,
  minimalFeaturesToResolve,
  suggester,
  whitelist,
  type Feature,
  type Needs,
} from '../../src/features/index.ts';
import { blacklist, rules } from '../../src/rules/index.ts';
import { parse } from '../../src/syntax/parse.ts';
import { programs } from './programs.ts';

const builtIn = featuresOf(features);
const digits = defineFeature({ name: 'digits', selector: 'Literal[raw=/^[0-9]$/]', weight: 0.5 });

// The built-in features overlap little. These give the search something to choose between.
const overlapping = [
  ...builtIn,
  digits,
  defineFeature({ name: 'any-function', selector: ':function' }),
  defineFeature({ name: 'top-level', allows: [(_, parent) => parent?.type === 'Program'] }),
  combineFeatures('sums', [features.literals, features.arithmetic]),
  combineFeatures('lists', [features.literals, features.arrays, features.propertyAccess]),
];

describe.each([
  ['built-in', builtIn],
  ['overlapping', overlapping],
])('on generated programs, with %s features', (_, from) => {
  const RUNS = { seed: 7, numRuns: 150 };
  const named = (names: string[] | null) => from.filter(({ name }) => names?.includes(name));

  test('the suggested set passes, and fails at its evidence with any one feature removed', () => {
    fc.assert(
      fc.property(programs, (source) => {
        const file = parse(source);
        const { features: names, evidence, optimal } = minimalFeatureSet(file, { from });
        const chosen = named(names);
        expect(optimal).toBe(true);
        expect(whitelist(chosen).check(file).status).toBe('valid');
        for (const feature of chosen) {
          const { violations } = whitelist(chosen.filter((other) => other !== feature)).check(file);
          const [first] = violations;
          expect(first).toBeDefined();
          expect(evidence[feature.name]).toEqual({ line: first?.line, column: first?.column });
        }
      }),
      RUNS,
    );
  });

  test('resolving the violations gives what is needed beyond the allowed features', () => {
    fc.assert(
      fc.property(programs, fc.subarray(from), (source, allowed) => {
        const { violations } = whitelist(allowed).check(source);
        const extra = minimalFeaturesToResolve(violations, { from }).features;
        expect(extra).toEqual(minimalFeatureSet(source, { from, allowed }).features);
        expect(whitelist([...allowed, ...named(extra)]).check(source).status).toBe('valid');
      }),
      RUNS,
    );
  });

  test('files summarised apart, through JSON, need what they do as one', () => {
    const { needsOf, suggest } = suggester({ from });
    fc.assert(
      fc.property(fc.array(programs, { maxLength: 3 }), (sources) => {
        const needs = JSON.parse(
          JSON.stringify(sources.map((source) => needsOf(source))),
        ) as Needs[];
        expect(suggest(needs).features).toEqual(
          minimalFeatureSet(sources.join('\n'), { from }).features,
        );
      }),
      { ...RUNS, numRuns: 50 },
    );
  });
});

test('gives the first place that needs each feature', () => {
  const source = 'function f(a) {\n  const b = a;\n  const c = b;\n  return c;\n}';
  expect(minimalFeatureSet(source, { filename: 'a.js' })).toEqual({
    features: ['constants', 'functions'],
    optimal: true,
    evidence: {
      constants: { path: 'a.js', line: 2, column: 3 },
      functions: { path: 'a.js', line: 1, column: 1 },
    },
    uncovered: [],
  });
});

test('gives each place that nothing covers', () => {
  const message = 'None of the features allows `while` loops.';
  expect(minimalFeatureSet('while (a) break;\nwhile (b) f();', { from: [features.calls] })).toEqual(
    {
      features: null,
      optimal: true,
      evidence: {},
      uncovered: [1, 2].map((line) => ({ line, column: 1, message })),
    },
  );
  const { violations } = whitelist([]).check('while (a);');
  expect(minimalFeaturesToResolve(violations, { from: [] }).uncovered).toEqual([
    { line: 1, column: 1, message },
  ]);
});

test('prefers the lighter set, then the narrower, then the earlier name', () => {
  const choose = (...from: Feature[]) => minimalFeatureSet('1;', { from }).features;
  const numbers = (name: string) => defineFeature({ name, allows: ['Literal:number'] });
  expect(choose(numbers('a'), digits)).toEqual(['digits']);
  expect(choose(features.literals, numbers('z'))).toEqual(['z']);
  expect(choose(numbers('b'), numbers('a'))).toEqual(['a']);
});

test('takes a tree, or some of its nodes', () => {
  const { program } = parse('f();\nwhile (a);');
  expect(minimalFeatureSet(program).features).toEqual(['calls', 'while-loops']);
  expect(minimalFeatureSet(program.body.slice(1)).evidence).toEqual({
    'while-loops': { line: 2, column: 1 },
  });
});

test.each<[() => unknown, RegExp]>([
  [() => minimalFeatureSet('a b'), /Something is missing between `a` and `b`/],
  [() => minimalFeatureSet(7 as never), /source text, a tree or an array of nodes.*given 7/],
  [() => minimalFeatureSet(['a;'] as never), /an array that holds the string "a;"/],
  [() => minimalFeatureSet('', { allow: [] } as never), /no key "allow"/],
  [() => minimalFeatureSet('', { from: ['calls'] as never }), /`from`\[0]: Expected a feature/],
  [() => minimalFeatureSet('', { from: [digits, { ...digits }] }), /two features named "digits"/],
  [() => minimalFeaturesToResolve(whitelist([]).check('1') as never), /Expected a list/],
  [() => minimalFeaturesToResolve(blacklist([rules.var]).check('var a').violations), /blacklist/],
])('names the cause of a wrong argument (%#)', (call, message) => {
  expect(call).toThrow(message);
});
