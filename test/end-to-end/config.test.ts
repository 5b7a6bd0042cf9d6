import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BROKEN, SUM } from '../programs.ts';
import { project } from './project.ts';

const YAML = 'alacarte.config.yaml';

test.each([
  [YAML, '\uFEFFforbid:\r\n  - loop\r\n'],
  ['alacarte.config.yml', 'forbid: [loop]'],
  ['alacarte.config.json', '\uFEFF{\n\t"forbid": ["loop"]\n}'],
  ['alacarte.config.js', 'module.exports = { forbid: ["loop"] };'],
  ['alacarte.config.mjs', '\uFEFFexport default { forbid: ["loop"] };'],
  ['alacarte.config.ts', 'const forbid: string[] = ["loop"]; export default { forbid };'],
  [
    'alacarte.config.mjs',
    'import path from "node:path"; export default { forbid: [path.basename("a/loop")] };',
  ],
])('%s is found, and is not itself checked', (name, text) => {
  const { stderr, status } = project({ [name]: text, 'a.js': SUM }).alacarte(['check', '.']);
  expect([status, stderr]).toEqual([1, '0 of 1 file passed. Found 1 violation.\n']);
});

test.each(['setTimeout(log, 200)', 'process.once("beforeExit", log)'])(
  "a config's own work is not cut short: %s",
  (later) => {
    const config = `const log = () => console.log('done'); ${later}; export default { level: 'full' };`;
    const { alacarte } = project({ 'alacarte.config.mjs': config, 'a.js': SUM });
    expect(alacarte(['check', 'a.js'])).toMatchObject({ status: 0, stdout: 'done\n' });
  },
);

test.each([
  [{ [YAML]: '# nothing yet' }, /yaml: This config checks nothing/],
  [{ [YAML]: 'level: functionl' }, /yaml: level: .*"functional"/],
  [{ [YAML]: 'forbid: [loop]\nforbid: []' }, /unique at line 2/],
  [{ [YAML]: 'overrides:\n  - files: **/a' }, /needs quotes/],
  [{ [YAML]: 'level: full', 'alacarte.config.json': '{}' }, /two configs/],
  [{ 'alacarte.config.js': 'throw new Error("oops")' }, /Running it failed: oops/],
])('%j exits 2', (files, message) => {
  const { stderr, status } = project({ ...files, 'a.js': SUM }).alacarte(['check', 'a.js']);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test("a submission's own config is neither run nor obeyed", () => {
  const { alacarte, path } = project({
    [YAML]: 'forbid: [loop]',
    'ada/a.js': SUM,
    'ada/alacarte.config.js': 'require("fs").writeFileSync("ran", ""); exports.level = "full";',
  });
  expect(alacarte(['check', 'ada']).status).toBe(1);
  expect(existsSync(path('ran'))).toBe(false);
});

test("overrides go by the config's folder, wherever the command runs", () => {
  const { alacarte, path } = project({
    [YAML]: 'level: basic\noverrides: [{ files: week5, level: imperative }]',
    'week1/a.js': SUM,
    'week5/a.js': SUM,
  });
  expect(alacarte(['check', 'a.js'], { cwd: path('week5') }).status).toBe(0);
  const { stdout } = alacarte(['check', 'a.js'], { cwd: path('week1') });
  expect(stdout).toContain('1. Write a helper function that does one turn');
  expect(stdout).toMatch(/2 more features: variables, while-loops\.\n$/);
});

test.each([
  ['', 1],
  ['--level imperative', 0],
  ['--allow variables,while-loops', 0],
  ['--level full --forbid loop', 1],
  ['--no-config --forbid var', 0],
  ['--config open.yml', 0],
  ['--config missing.yml', 2],
])('check with a config and "%s" exits %i', (flags, status) => {
  const { alacarte } = project({ [YAML]: 'level: basic', 'open.yml': 'level: full', 'a.js': SUM });
  expect(alacarte(['check', 'a.js', ...flags.split(' ').filter(Boolean)]).status).toBe(status);
});

test("suggest and features know the course's own features", () => {
  const config = 'features: { digits: { selector: Literal }, literals: { weight: 2 } }';
  const { alacarte } = project({ [YAML]: config, 'a.js': '1;' });
  expect(alacarte(['suggest', 'a.js']).stdout).toBe('digits  a.js:1:1\n');
  expect(alacarte(['features', 'digits']).stdout).toContain('digits is a feature');
  expect(alacarte(['features', 'basic']).stdout).toMatch(/Its features: literals.*conditionals/);
});

test('suggest says when rewriting the loops would shrink the set', () => {
  const { alacarte } = project({ 'a.js': SUM });
  const args = ['suggest', 'a.js', '--level', 'functional'];
  expect(alacarte(args).stderr).toContain('0 more features would do, without variables');
  expect(alacarte([...args, '--format', 'json']).json()).toMatchObject({
    afterRewrite: [],
    afterLessonRewrite: [],
  });
});

test('suggest says when only the lesson style would shrink the set', () => {
  const { alacarte } = project({ 'a.js': 'function show(xs) { for (const x of xs) print(x); }' });
  const args = ['suggest', 'a.js', '--level', 'functional'];
  expect(alacarte(args).stderr).toMatch(
    /`alacarte rewrite --style lesson`, \d+ more features? would/,
  );
  const set = alacarte([...args, '--format', 'json']).json();
  expect(set).toHaveProperty('afterLessonRewrite');
  expect(set).not.toHaveProperty('afterRewrite');
});

describe('init', () => {
  test('writes a config that accepts the solutions and little else', () => {
    const { alacarte } = project({ 'solutions/a.js': SUM, 'b.js': 'class A {}' });
    expect(alacarte(['init', 'solutions']).status).toBe(0);
    expect(['solutions', 'b.js'].map((path) => alacarte(['check', path]).status)).toEqual([0, 1]);
  });

  test('replaces a config only with --force', () => {
    const { alacarte, read } = project({ [YAML]: 'level: full' });
    expect([alacarte(['init']).status, read(YAML)]).toEqual([2, 'level: full']);
    alacarte(['init', '--force']);
    expect(read(YAML)).toMatch(/^level: functional$/m);
  });

  test('writes nothing if a solution does not parse', () => {
    const { alacarte, path } = project({ 'a.js': SUM, 'b.js': BROKEN });
    expect([alacarte(['init', '.']).status, existsSync(path(YAML))]).toEqual([1, false]);
  });
});
