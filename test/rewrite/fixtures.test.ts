import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';
import { runProgram } from './run-program.ts';

const inputs = globSync('__testfixtures__/{gallery,shapes}/*.input.*').sort();

test('there are fixtures', () => {
  expect(inputs.length).toBeGreaterThan(20);
});

describe.each(inputs)('%s', (filename) => {
  const source = readFileSync(filename, 'utf8');
  const { code, loops } = rewriteLoops(source, { filename });

  test('reads as its output file does', async () => {
    expect(loops.some(({ outcome }) => outcome === 'rewritten')).toBe(true);
    await expect(code).toMatchFileSnapshot(resolve(filename.replace('.input.', '.output.')));
  });

  test('reads as its lesson file does, and behaves as before in that style', async () => {
    const lesson = rewriteLoops(source, { filename, style: 'lesson' }).code;
    await expect(lesson).toMatchFileSnapshot(resolve(filename.replace('.input.', '.lesson.')));
    expect(await runProgram(lesson, filename)).toEqual(await runProgram(source, filename));
  });

  test('behaves as before, with any options', async () => {
    const before = await runProgram(source, filename);
    expect(before.join()).toMatch(/^(?!throws)./);
    expect(await runProgram(code, filename)).toEqual(before);
    const other = rewriteLoops(source, { filename, stackSafe: true, unsafe: true });
    expect(await runProgram(other.code, filename)).toEqual(before);
  });

  test('is not changed by a second run', () => {
    expect(rewriteLoops(code, { filename }).code).toBe(code);
  });
});
