import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { beforeAll, describe, expect, test } from 'vitest';
import { rewriteLoops, type RewriteOptions } from '../../src/index.ts';
import { runProgram } from './run-program.ts';
import { typeErrors } from './typescript-program.ts';

const FOLDER = resolve('__testfixtures__/typescript');
const imported = readFileSync(`${FOLDER}/nodes.ts`, 'utf8');

const MODES: Record<string, RewriteOptions> = {
  plain: {},
  assume: { assume: ['arrays', 'numbers'] },
  unsafe: { unsafe: true },
  lesson: { style: 'lesson' },
  'stack-safe': { stackSafe: true, unsafe: true },
};

const fixtures = globSync('*.input.ts', { cwd: FOLDER })
  .sort()
  .map((name) => {
    const filename = `${FOLDER}/${name}`;
    const source = readFileSync(filename, 'utf8');
    const rewrites = Object.entries(MODES).map(([mode, options]) => ({
      mode,
      path: filename.replace('.input.', `.${mode}.`),
      ...rewriteLoops(source, { filename, ...options }),
    }));
    return { name, filename, source, rewrites };
  });

/** Runs a fixture with the module that it imports pasted in. */
function run(code: string) {
  const pasted = code.replace(/^import .*$/m, () => imported);
  return runProgram(pasted, 'program.ts');
}

function count(pattern: RegExp, code: string) {
  return code.match(pattern)?.length ?? 0;
}

let errors: Map<string, string[]>;
beforeAll(() => {
  errors = typeErrors(
    new Map(
      fixtures.flatMap(({ filename, source, rewrites }) => [
        [filename, source] as const,
        ...rewrites.map(({ path, code }) => [path, code] as const),
      ]),
    ),
  );
}, 120_000);

describe.each(fixtures)('$name', ({ filename, source, rewrites }) => {
  test('type-checks to begin with', () => {
    expect(errors.get(filename)).toEqual([]);
  });

  test('reads as its output file does', async () => {
    await expect(rewriteLoops(source, { filename }).code).toMatchFileSnapshot(
      filename.replace('.input.', '.output.'),
    );
  });

  describe.each(rewrites)('$mode', ({ path, code, loops }) => {
    test('has every loop rewritten that does not suspend', () => {
      const reasons = loops.flatMap((loop) => (loop.outcome === 'skipped' ? loop.reason.code : []));
      expect(reasons.filter((reason) => !/^(await|yield)-in-loop$/.test(reason))).toEqual([]);
    });

    test('still type-checks, with nothing more silenced', () => {
      expect(errors.get(path)).toEqual([]);
      expect(count(/\bany\b|@ts-/g, code)).toBeLessThanOrEqual(count(/\bany\b|@ts-/g, source));
    });

    test('behaves as before', async () => {
      const before = await run(source);
      expect(before.length).toBeGreaterThan(0);
      expect(before.join()).not.toContain('throws');
      expect(await run(code)).toEqual(before);
    });
  });
});
