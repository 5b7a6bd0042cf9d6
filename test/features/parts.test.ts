import { describe, expect, test } from 'vitest';
import { formsOf } from '../../src/features/forms.ts';
import { divided, PARTS, partsOf } from '../../src/features/parts.ts';
import {
  createCourse,
  features,
  minimalFeatureSet,
  whitelist,
  type Feature,
} from '../../src/index.ts';
import { ALL_SYNTAX } from './all-syntax.ts';

const all: Feature[] = Object.values(features);
const SAMPLES = [
  ...Object.entries(ALL_SYNTAX),
  ...PARTS.map(({ example = '' }) => [undefined, example] as const),
];

describe.each(all.filter((feature) => partsOf(feature).length > 0))(
  'the parts of $name',
  (feature) => {
    const parts = partsOf(feature);

    test('together allow exactly what it does', () => {
      const allowedBy = (some: Feature[]) => ({
        forms: new Set(some.flatMap(({ constructs }) => [...constructs].flatMap(formsOf))),
        matchers: some.flatMap(({ matchers }) => matchers),
        violations: SAMPLES.map(([filename, text]) => whitelist(some).check(text, { filename })),
      });
      expect(allowedBy(parts)).toEqual(allowedBy([feature]));
    });

    test.each(parts.filter(({ matchers }) => matchers.length === 0))(
      '$name is needed for its example, and enough',
      (part) => {
        const { name, example = '' } = part;
        const { violations } = createCourse({ except: [name] }).check(example);
        expect(violations.map(({ rule }) => rule)).toContain(name);
        const others = all.filter((other) => other !== feature);
        const arrows = name.startsWith('arrow') ? parts.slice(0, 1) : [];
        const plain = name.endsWith('attributes')
          ? parts.filter((each) => each.name.includes('bare'))
          : [];
        expect(whitelist([...others, ...arrows, ...plain, part]).check(example).status).toBe(
          'valid',
        );
      },
    );
  },
);

test.each([
  [{ level: 'basic', except: ['arithmetic/power'] }, 'a * b ** c;', ['arithmetic/power']],
  [{ level: 'imperative', except: ['arithmetic/power'] }, 'a **= 2;', ['arithmetic/power']],
  [{ level: 'functional', except: ['switch'] }, 'switch (a) {}', ['switch']],
  [{ level: 'basic', except: ['functions'] }, 'const f = (a = 1) => { return a; };', []],
  [{ level: 'basic', except: ['functions/expressions'] }, 'function f() { return 1; }', []],
  [{ level: 'imperative', except: ['while-loops/do-while'] }, 'while (a) break;', []],
  [
    { allow: ['variables/let', 'variables/assignment'] },
    'let a; a = b; a++;',
    ['variables/increment'],
  ],
  [{ allow: ['modules/named-imports'] }, "import a, { b } from 'c';", ['modules/default-imports']],
  [{ level: 'basic', except: ['modules/common-js'] }, 'exports.a = 1;', ['property-assignment']],
  [{ except: ['logic/not'], overrides: [{ files: 'a.js', allow: ['logic'] }] }, '!a + 1;', []],
])('%j on %s', (config, source, expected) => {
  const { violations } = createCourse(config).check(source, { filename: 'a.js' });
  expect(violations.map(({ rule }) => rule)).toEqual(expected);
});

test('what is missing from a divided feature is one of its parts', () => {
  const course = createCourse({ level: 'basic', except: ['arithmetic/power'] });
  expect(course.check('let a = b ** c;').missingFeatures).toEqual([
    'arithmetic/power',
    'variables',
  ]);
});

test('the smallest set of parts', () => {
  const source = 'const f = (xs) => xs[0] + 1;\nmodule.exports = { f };';
  expect(minimalFeatureSet(source, { from: divided(all) }).features).toEqual([
    'arithmetic/addition',
    'arrow-functions/arrows',
    'constants',
    'literals/numbers',
    'modules/common-js',
    'property-access/brackets',
  ]);
});
