import { buildSync } from 'esbuild';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, inject, test } from 'vitest';
import type * as Library from '../../src/index.ts';
import { SUM } from '../programs.ts';

const ENTRY = join(inject('builtPackage'), 'dist/src/index.js');
const { outputFiles } = buildSync({
  entryPoints: [ENTRY],
  bundle: true,
  platform: 'browser',
  globalName: 'library',
  write: false,
});
const inBrowser = runInNewContext(`${outputFiles[0]?.text ?? ''}; library`) as typeof Library;

test('the main entry bundles for a browser, and runs without Node', () => {
  const { rewriteLoops, minimalFeatureSet } = inBrowser;
  const { code } = rewriteLoops(SUM);
  expect(code).toContain('return sumFrom(');
  expect(minimalFeatureSet(code).features).toContain('conditionals');
});

test('another language is read in Node, and refused in a browser', async () => {
  const request = {
    sample: { tag: 'CodeSample', language: 'Python', content: '' },
    spec: {},
  } as const;
  const inNode = createRequire(import.meta.url)(ENTRY) as typeof Library;
  expect(await inNode.analyseMulang(request)).toMatchObject({ tag: 'AnalysisCompleted' });
  expect(await inBrowser.analyseMulang(request)).toMatchObject({
    error: { code: 'unsupported-sample' },
  });
});
