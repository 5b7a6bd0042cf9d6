import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, inject, test } from 'vitest';
import type * as Library from '../../src/index.ts';
import { SUM } from '../programs.ts';

test('the main entry bundles for a browser, and runs without Node', () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(inject('builtPackage'), 'dist/src/index.js')],
    bundle: true,
    platform: 'browser',
    globalName: 'library',
    write: false,
  });
  const { rewriteLoops, minimalFeatureSet } = runInNewContext(
    `${outputFiles[0]?.text ?? ''}; library`,
  ) as typeof Library;
  const { code } = rewriteLoops(SUM);
  expect(code).toContain('return sumFrom(');
  expect(minimalFeatureSet(code).features).toContain('conditionals');
});
