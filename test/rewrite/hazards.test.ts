import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blacklist, rewriteLoops, rules, type RewriteOptions } from '../../src/index.ts';
import { runFile } from './run-file.ts';

const FOLDER = '__testfixtures__/hazards';
const TOO_LONG_FOR_THE_STACK = ['28-million-iterations.js', '88-long-async-and-generator.js'];
const WATCHES_OTHER_TASKS = '67-microtask-order.js';

const hazards = readFileSync(`${FOLDER}/hazards.tsv`, 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => {
    const [filename = '', fault] = row.split('\t');
    return { filename, fault, source: readFileSync(`${FOLDER}/${filename}`, 'utf8') };
  });

test('every program is listed with its fault', () => {
  expect(readdirSync(FOLDER).sort()).toEqual([
    ...hazards.map(({ filename }) => filename),
    'hazards.tsv',
  ]);
});

describe.each<[string, RewriteOptions]>([
  ['plain', {}],
  ['stack-safe', { stackSafe: true }],
  ['unsafe', { unsafe: true }],
  ['stack-safe and unsafe', { stackSafe: true, unsafe: true }],
])('%s', (_, options) => {
  const results = hazards.map((hazard) => ({
    ...hazard,
    ...rewriteLoops(hazard.source, { ...options, filename: hazard.filename }),
  }));
  const runnable = results.filter(
    ({ filename }) => options.stackSafe || !TOO_LONG_FOR_THE_STACK.includes(filename),
  );

  test.each(runnable)('$filename: $fault', async ({ filename, source, code }) => {
    const run = options.unsafe && filename === WATCHES_OTHER_TASKS ? eventsByTask : runFile;
    const before = await run(source, filename);
    expect(before).not.toEqual([]);
    expect(await run(code, filename)).toEqual(before);
  });

  const loops = results.flatMap((result) => result.loops);
  const reasons = loops.flatMap((loop) => (loop.outcome === 'skipped' ? loop.reason.code : []));

  test('no loop meets a bug', () => {
    expect(reasons).not.toContain('internal-error');
  });

  test('at least 80% of the loops are rewritten', () => {
    expect(1 - reasons.length / loops.length).toBeGreaterThanOrEqual(0.8);
  });

  test('a second run changes nothing', () => {
    for (const { filename, code } of results)
      expect(rewriteLoops(code, { ...options, filename }).code, filename).toBe(code);
  });

  test('the `loop` rule finds only the loops that were skipped', () => {
    for (const { filename, code, loops } of results) {
      const { violations, error } = blacklist([rules.loop]).check(code, { filename });
      const skipped = loops.filter(({ outcome }) => outcome === 'skipped');
      expect(error, filename).toBeUndefined();
      expect(violations, filename).toHaveLength(skipped.length);
    }
  });
});

/** The program's two tasks may interleave differently, but each must keep its own order. */
async function eventsByTask(text: string, filename: string) {
  const printFinalLog =
    '(async () => { for (let i = 0; i < 500; i++) await i; console.log(log.join()); })();';
  const printed = await runFile(text + printFinalLog, filename);
  const events = printed.at(-1)?.match(/\w+/g) ?? [];
  expect(events).toContain('settled');
  const isTick = (event: string) => /^t\d$/.test(event);
  return [...events.filter(isTick), ...events.filter((event) => !isTick(event))];
}
