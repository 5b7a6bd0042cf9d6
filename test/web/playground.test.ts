import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { callTables } from '../../web/playground/call-tables.ts';
import { EXAMPLES } from '../../web/playground/examples.ts';
import { forThePage } from '../../web/playground/wording.ts';
import { BLANK_WORK } from '../../web/playground/work.ts';
import { analyse } from '../../web/playground/worker/analyse.ts';
import { checkWork } from '../../web/playground/worker/check-work.ts';
import { rewriteOptionsOf } from '../../web/playground/worker/library.ts';

const SUM = { ...BLANK_WORK, ...EXAMPLES[0] };

test.each(EXAMPLES)('the call of the example $title runs, and agrees', async (example) => {
  const options = rewriteOptionsOf({ ...BLANK_WORK, ...example });
  const trace = await library.traceCall(example.code, example.call, options);
  expect(trace).toMatchObject({ agree: true, original: { status: 'returned' } });
  expect(trace.helperCallCount > 1).toBe(!example.title.includes('left alone'));
});

test('the language decides what parses', () => {
  const work = { ...BLANK_WORK, code: '\nenum Course { Starter }' };
  expect(analyse(library, work).problem).toMatchObject({ code: 'syntax-error', line: 2 });
  expect(analyse(library, { ...work, language: 'typescript' }).problem).toBeUndefined();
});

test.each([
  ['forbid: [loop]', 'invalid'],
  ['{ "forbid": ["loop"] }', 'invalid'],
  ['level: imperative', 'valid'],
  [' \n', 'unchecked'],
])('the config %j makes a loop %s', (config, status) => {
  expect(checkWork(library, { ...SUM, check: 'config', config }).status).toBe(status);
});

test.each([
  ['levle: basic', '"level"'],
  ['level: [basic', 'line 1'],
  ['level: basic\nlevel: full', 'unique'],
  ['level: *basic', 'alias'],
  ['# nothing', 'checks nothing'],
  ['forbid: [{ query: "(for_statement) @x" }]', 'needs Node'],
  ['overrides: [{ files: week1, level: basic }]', 'no check for this file'],
])('the config %j gives an error, and no pass', (config, words) => {
  expect(checkWork(library, { ...SUM, check: 'config', config })).toEqual({
    status: 'error',
    message: expect.stringContaining(words) as string,
  });
});

test('each helper has a table, in which a value is compared with its own last call', () => {
  const call = (helper: string, values: Record<string, string>) => ({
    helper,
    arguments: Object.entries(values).map(([name, value]) => ({ name, value })),
  });
  const tables = callTables([
    call('loop', { i: '0', best: '5' }),
    call('loop', { j: '9' }),
    call('loop', { i: '1', best: '5' }),
  ]);
  expect(tables.map(({ parameters }) => parameters)).toEqual([['i', 'best'], ['j']]);
  expect(
    tables[0]?.rows.map(({ number, cells }) => [number, ...cells.map(({ changed }) => changed)]),
  ).toEqual([
    [1, false, false],
    [3, true, false],
  ]);
});

test.each([
  ['Pass --stack-safe.', 'Tick “Stack-safe”.'],
  ['Its `--` stays. Pass --assume numbers if so.', 'Its `--` stays. Tick “Assume numbers” if so.'],
])('advice names what is on the page: %s', (advice, expected) => {
  expect(forThePage(advice)).toBe(expected);
});
