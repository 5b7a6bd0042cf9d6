import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';
import { runProgram } from './run-program.ts';

const FOLDER = '__testfixtures__/corner-cases';

test.each(readdirSync(FOLDER))('%s behaves as before', async (filename) => {
  const source = readFileSync(`${FOLDER}/${filename}`, 'utf8');
  const before = await runProgram(source, filename);
  expect(before.join()).toMatch(/^(?!throws)./);
  for (const stackSafe of [false, true]) {
    const { code, loops } = rewriteLoops(source, { filename, stackSafe, unsafe: true });
    expect(JSON.stringify(loops)).not.toContain('internal-error');
    expect(await runProgram(code, filename)).toEqual(before);
  }
});
