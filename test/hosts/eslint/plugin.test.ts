import { ESLint, type Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import alacarte from '../../../src/hosts/eslint/index.ts';
import { createCourse, rewriteLoops } from '../../../src/index.ts';
import { AWAITING, BROKEN, SUM } from '../../programs.ts';
import { workspace, writeFiles } from '../../workspace.ts';

const { recommended, standalone } = alacarte.configs;
const TYPED = SUM.replace('(n)', '(n: number): number');
const NO_LOOPS = { forbid: ['loop'] };
const withCourse = (config: unknown) => ({ settings: { alacarte: { config } } });

async function lint(text: string, filePath: string, configs: Linter.Config[], cwd?: string) {
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: configs });
  const [result] = await eslint.lintText(text, { filePath });
  return result?.messages ?? [];
}

describe('the course check', () => {
  const LOOP = { ruleId: 'alacarte/course', severity: 2, line: 3, column: 3 };

  test.each([
    ['its own parser', 'a.js', SUM, [recommended]],
    ['its own parser', 'a.js', `\uFEFF${SUM.replaceAll('\n', '\r\n')}`, [recommended]],
    ['typescript-eslint', 'a.ts', TYPED, [recommended, tseslint.configs.base]],
    ['no parser', 'a.ts', TYPED, [standalone]],
    ['no parser', 'a.tsx', `#!/bin/node\n${TYPED}<a />;`, [standalone]],
  ])('with %s, finds in %s what the library finds', async (_, filename, text, configs) => {
    const config = { allow: ['functions'], forbid: ['loop'], require: ['var'] };
    const { violations } = createCourse(config).check(text, { filename });
    expect(violations.length).toBeGreaterThan(2);
    expect(await lint(text, filename, [...configs, withCourse(config)])).toMatchObject(
      violations.map(({ line, column, endLine, endColumn, message }) => ({
        ...{ line, column, endLine, endColumn, severity: 2 },
        message: expect.stringContaining(message) as string,
      })),
    );
  });

  test('a warning stays a warning, and a config may hold a function', async () => {
    const rule = (node: { type: string }) => node.type === 'WhileStatement';
    const course = withCourse({ forbid: [{ rule, severity: 'warning' }] });
    expect(await lint(SUM, 'a.js', [recommended, course])).toMatchObject([
      { ruleId: 'alacarte/course-warnings', severity: 1, line: 3 },
    ]);
  });

  test('a file that does not parse fails', async () => {
    expect(await lint(BROKEN, 'a.js', [standalone, withCourse(NO_LOOPS)])).toMatchObject([
      { severity: 2, line: 2, column: 13 },
    ]);
  });

  test.each(['/* eslint-disable */', '/* eslint alacarte/course: off */'])(
    '%s turns nothing off',
    async (comment) => {
      for (const config of [recommended, standalone]) {
        const messages = await lint(comment + SUM, 'a.js', [config, withCourse(NO_LOOPS)]);
        expect(messages.filter(({ severity }) => severity === 2)).toMatchObject([LOOP]);
      }
    },
  );

  test('looks from the working directory up, never beside the file, and sees edits', async () => {
    const { root, path } = workspace({
      'alacarte.config.yaml': 'forbid: [loop]',
      'class/ada/alacarte.config.yaml': 'level: full',
    });
    expect(await lint(SUM, 'ada/a.js', [recommended], path('class'))).toMatchObject([LOOP]);
    writeFiles(root, { 'alacarte.config.yaml': 'forbid: [var]' });
    expect(await lint(SUM, 'ada/a.js', [recommended], path('class'))).toEqual([]);
  });

  test('overrides apply to a config given inline or by path', async () => {
    const config = {
      ...NO_LOOPS,
      overrides: [{ files: 'week5', permit: ['loop'], level: 'full' }],
    };
    const { root } = workspace({ 'course.json': JSON.stringify(config) });
    for (const given of [config, 'course.json']) {
      const configs = [recommended, withCourse(given)];
      expect(await lint(SUM, 'week1/a.js', configs, root)).toMatchObject([LOOP]);
      expect(await lint(SUM, 'week5/a.js', configs, root)).toEqual([]);
    }
  });

  test.each([
    [{}, 'There is no config'],
    [withCourse({ forbid: ['lop'] }), 'The nearest is "loop"'],
    [withCourse('missing.yaml'), 'Could not read this'],
    [withCourse(null), 'settings.alacarte.config'],
    [{ settings: { alacarte: { confg: 'a.yaml' } } }, 'The nearest is "config"'],
  ])('%j stops ESLint', async (config, message) => {
    await expect(lint(SUM, 'a.js', [recommended, config], workspace({}).root)).rejects.toThrow(
      message,
    );
  });
});

describe('prefer-recursion', () => {
  async function suggested(text: string, filename = 'a.js', options = {}) {
    const messages = await lint(text, filename, [
      { ...standalone, rules: { 'alacarte/prefer-recursion': ['warn', options] } },
    ]);
    return messages.map(({ fix, suggestions }) => {
      expect(fix).toBeUndefined();
      const edit = suggestions?.[0]?.fix;
      return edit && text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]);
    });
  }
  const OTHER = SUM.replace('sum', 'other');

  test('rewrites one function at a time', async () => {
    // A helper's name depends on the other names in the file.
    const [first = '', second = ''] = rewriteLoops(SUM + OTHER).code.split(/(?=function other)/);
    expect(await suggested(SUM + OTHER)).toEqual([first + OTHER, SUM + second]);
  });

  test('rewrites all at once where there are many', async () => {
    const text = Array.from({ length: 13 }, (_, n) => SUM.replace('sum', `sum${n}`)).join('');
    expect(await suggested(text)).toEqual(Array(13).fill(rewriteLoops(text).code));
  });

  test('takes TypeScript, CRLF and the options of the rewrite', async () => {
    const text = TYPED.replaceAll('\n', '\r\n');
    expect(await suggested(text, 'a.ts', { stackSafe: true })).toEqual([
      rewriteLoops(text, { filename: 'a.ts', stackSafe: true }).code,
    ]);
  });

  test('takes the style', async () => {
    expect(await suggested(SUM, 'a.js', { style: 'lesson' })).toEqual([
      rewriteLoops(SUM, { filename: 'a.js', style: 'lesson' }).code,
    ]);
  });

  test.each([AWAITING, BROKEN])('is silent where there is no rewrite', async (text) => {
    expect(await suggested(text)).toEqual([]);
  });
});
