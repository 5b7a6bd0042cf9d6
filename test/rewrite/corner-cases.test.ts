import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blacklist, rewriteLoops, rules } from '../../src/index.ts';
import { runProgram } from './run-program.ts';

const FOLDER = '__testfixtures__/corner-cases';

/** The programs whose point is that a loop has to stay, and why. All other loops must go. */
const SKIPPED: Record<string, string[]> = {
  'arguments-assigned-generator.js': ['yield-with-super'],
  'gen-return-refused-by-delegate.js': ['yield-with-finally'],
  'gen-return-throwing-finally.js': ['yield-with-finally'],
};

test.each(readdirSync(FOLDER))('%s is rewritten, and behaves as before', async (filename) => {
  const source = readFileSync(`${FOLDER}/${filename}`, 'utf8');
  const before = await runProgram(source, filename);
  expect(before.join()).toMatch(/^(?!throws)./);
  for (const stackSafe of [false, true]) {
    const { code, loops } = rewriteLoops(source, { filename, stackSafe, unsafe: true });
    const skipped = loops.flatMap((loop) => (loop.outcome === 'skipped' ? loop.reason.code : []));
    expect(skipped).toEqual(SKIPPED[filename] ?? []);
    expect(blacklist([rules.loop]).check(code, { filename }).violations).toHaveLength(
      skipped.length,
    );
    expect(await runProgram(code, filename)).toEqual(before);
  }
});
