import fc from 'fast-check';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';
import { loadCourse } from '../../src/node.ts';
import { workspace } from '../workspace.ts';
import { writeSourceProgram } from './source-programs.ts';

const load = createRequire(import.meta.url);

test('the Source presets agree with js-slang on generated programs', () => {
  const { createContext } = load('js-slang') as {
    createContext: (chapter: number) => { errors: unknown[] };
  };
  const { parse } = load('js-slang/dist/parser/parser') as {
    parse: (text: string, context: object) => unknown;
  };
  const chapters = [1, 2, 3].map((chapter) => ({
    chapter,
    context: createContext(chapter),
    course: createCourse({ extends: `source-${chapter}` }),
  }));
  const lists = fc.sample(fc.noBias(fc.array(fc.nat(9999), { minLength: 150, maxLength: 150 })), {
    seed: 1,
    numRuns: 667,
  });
  const verdicts = chapters.flatMap(({ chapter, context, course }) =>
    lists.map((numbers) => {
      const text = writeSourceProgram(
        numbers.map((n) => n + chapter),
        chapter,
      );
      context.errors = [];
      parse(text, context);
      const ours = course.check(text, { filename: 'a.js' }).status === 'valid';
      return { chapter, text, ours, theirs: context.errors.length === 0 };
    }),
  );
  expect(verdicts.filter(({ ours, theirs }) => ours !== theirs)).toEqual([]);
  expect(verdicts.filter(({ theirs }) => theirs).length / verdicts.length).toBeCloseTo(0.5, 0.7);
});

describe('a config that extends a file', () => {
  const COURSE = `
level: basic
forbid: [loose-equality, null]
features: { lists: { includes: [arrays] } }
overrides: [{ files: week2, allow: [objects] }]`;

  test('adds to it, and leaves its paths relative to its own folder', () => {
    const { path } = workspace({
      'course.yaml': COURSE,
      'week2/alacarte.config.yaml': 'extends: ../course.yaml\nallow: [lists]\npermit: [null]',
    });
    const course = loadCourse(path('week2/alacarte.config.yaml'));
    const rulesIn = (name: string) =>
      course
        .check('f([null], {}, a == b);', { filename: path(name) })
        .violations.map(({ rule }) => rule);
    expect(rulesIn('week2/a.js')).toEqual(['loose-equality']);
    expect(rulesIn('week1/a.js')).toEqual(['objects', 'loose-equality']);
  });

  test.each([
    [{ 'a.yaml': 'extends: b.yaml', 'b.yaml': 'extends: ./a.yaml' }, 'in a circle'],
    [{ 'a.yaml': 'extends: a.yaml' }, 'in a circle'],
    [{ 'a.yaml': 'extends: none.yaml' }, 'extends none.yaml: There is no such file.'],
    [
      { 'a.yaml': 'extends: b.yaml', 'b.yaml': 'level: bsic' },
      'extends b.yaml: level: There is no level',
    ],
    [{ 'a.yaml': 'extends: source1' }, 'The nearest is "source-1"'],
  ])('%j is a config error', (files, message) => {
    expect(() => loadCourse(workspace(files).path('a.yaml'))).toThrow(message);
  });

  test('needs a disk', () => {
    expect(() => createCourse({ extends: './a.yaml' })).toThrow('only a preset');
  });
});
