import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { createCourse } from '../../src/course/index.ts';
import { printLink, type LinkFlags } from '../../src/hosts/cli/print-link.ts';
import type { Terminal } from '../../src/hosts/cli/terminal.ts';
import { loadCourse } from '../../src/hosts/files/load-course.ts';
import { readFragment } from '../../web/playground/link.ts';
import { publicConfig } from '../../web/playground/page/public-config.ts';
import { temporaryFolder, writeFiles } from '../workspace.ts';

const POWER = join(import.meta.dirname, '../../examples/power');

async function linkFor(flags: LinkFlags) {
  const [results, messages]: [string[], string[]] = [[], []];
  const into = (lines: string[]) => ({ writeLines: (more: string[]) => lines.push(...more) });
  const terminal = { results: into(results), messages: into(messages) } as unknown as Terminal;
  await printLink(flags, 'http://127.0.0.1:4747/', terminal);
  const { exercise } = await readFragment(new URL(results.join()).hash);
  if (!exercise) throw new Error('The link is no exercise.');
  return { exercise, said: messages.join('\n') };
}

/** The path of the first file. */
function written(files: Record<string, string>) {
  const folder = temporaryFolder();
  writeFiles(folder, files);
  return join(folder, Object.keys(files)[0] ?? '');
}

test('a link has the starter and the visible calls, and says what it lacks', async () => {
  const config = join(POWER, 'alacarte.config.yaml');
  const { exercise, said } = await linkFor({ config, task: 'Write `power`.' });
  expect(exercise.task).toBe('Write `power`.');
  expect(exercise.starter).toContain('Your code here');
  expect(exercise.config).toContain('power(3, 4)');
  expect(exercise.config).not.toMatch(/hidden|solution|like|power\.test/);
  expect(said).toMatch(/1 hidden test\n.*`power` with the reference/);
});

test.each([
  [{ starter: join(POWER, 'solution/power.js') }, 'same as the reference'],
  [{ task: join(POWER, 'power.test.js') }, 'same as the reference'],
  [{ task: join(POWER, 'alacarte.config.yaml') }, 'same as the reference'],
  [{ task: 'taks.md' }, '--task taks.md'],
  [{ base: 'example.org' }, '--base takes'],
])('%o is refused', async (flags, words) => {
  const config = join(POWER, 'alacarte.config.yaml');
  await expect(linkFor({ config, ...flags })).rejects.toThrow(words);
});

test.each([
  [{ 's/a.js': '', 's/b.js': '' }, 'Choose one with --starter'],
  [{ 's/a.js': "import './b.js'; function half() {}", 's/b.js': '' }, 'imports another file'],
])('a starter of several files is refused: %o', async (files, words) => {
  const config = written({ 'c.yaml': 'starter: s\ntests: [{ call: half(2) }]', ...files });
  await expect(linkFor({ config })).rejects.toThrow(words);
});

test('a config that extends a file judges as it did', async () => {
  const config = written({
    'week/c.yaml': `extends: ../base.yaml
starter: start
allow: [logic]
permit: [missing-else, noisy]
overrides: [{ files: other.js, forbid: [recursion] }, { files: f.js, permit: [loop] }]
tests: [{ call: f(), gives: .inf }] # SECRET`,
    'week/start/f.js': '// Write f.',
    'base.yaml': `extends: source-1
except: [logic]
forbid: [loop, { smell: HasMisspelledIdentifiers, name: noisy, domainLanguage: { dictionaryFilePath: words.txt } }]
overrides: [{ files: week, forbid: [{ global: parseInt }] }]
tests: [{ call: 'f("SECRET")', hidden: true }]`,
    'words.txt': 'word',
  });
  const { exercise, said } = await linkFor({ config });
  const code = 'function f(a) { if (a && parseInt(a)) { return f(); } while (a) {} }';
  const shared = createCourse(parse(exercise.config)).check(code, { filename: 'main.js' });
  expect(shared).toEqual(loadCourse(config).check(code, { filename: join(config, '../f.js') }));
  expect(shared.violations).toHaveLength(2);
  expect(exercise.config).toMatch(/^(?![^]*SECRET)[^]*gives: \.inf/);
  expect(said).toMatch(/dictionary file[^]*other\.js/);
});

test.each([
  ['{ forbid: [(node) => true] }', /forbid\[0\]: A link cannot hold a function/],
  ['{ allow: ["own"], features: { own: () => true } }', /features: A link cannot hold/],
  ['{ tests: [{ call: "f()", gives: new Set() }] }', /no rule and no test.*`f\(\)`/],
])('the config %s gets a clear error', async (value, words) => {
  const config = written({ 'c.mjs': `export default ${value};` });
  await expect(linkFor({ config })).rejects.toThrow(words);
});

test.each([
  'tests: [{ call: SECRET, hidden: true }]',
  '{ "tests": [{ "like": "SECRET", "function": "f" }] }',
  'level: basic\n# - { call: SECRET, hidden: true }',
  'test: [{ call: SECRET, hidden: true }]',
  'tests: [{ call: SECRET, hidden: true',
])('an ordinary link keeps the secret in %s', (config) => {
  expect(publicConfig(config)).not.toContain('SECRET');
});
