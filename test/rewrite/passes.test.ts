import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { stagesOf } from '../../scripts/passes/stages.ts';
import { rewriteLoops } from '../../src/index.ts';
import { runProgram } from './run-program.ts';

const inputs = globSync('__testfixtures__/gallery/*.input.js').sort();

describe.each(['exact', 'lesson'] as const)('the %s style', (style) => {
  test.each(inputs)('%s behaves as before after each pass', async (filename) => {
    const source = readFileSync(filename, 'utf8');
    const before = await runProgram(source);
    const stages = stagesOf(source, { filename, style });
    for (const { pass, code } of stages)
      expect({ pass, printed: await runProgram(code) }).toEqual({ pass, printed: before });
    expect(stages[0]?.code).not.toBe(stages.at(-1)?.code);
    expect(stages.at(-1)?.code).toBe(rewriteLoops(source, { filename, style }).code);
  });
});
