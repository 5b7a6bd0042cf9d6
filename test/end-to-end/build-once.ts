import { copyFileSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildPackage, CHECKOUT } from '../../scripts/build-package.ts';

declare module 'vitest' {
  interface ProvidedContext {
    builtPackage: string;
  }
}

/**
 * Each run has its own build, so it never tests a stale dist/ or disturbs another run. CI has only
 * just built the checkout, and says so.
 */
export default function setup(project: TestProject) {
  if (process.env.ALACARTE_IS_BUILT) {
    project.provide('builtPackage', CHECKOUT);
    return undefined;
  }
  const root = mkdtempSync(join(tmpdir(), 'alacarte-build-'));
  copyFileSync(join(CHECKOUT, 'package.json'), join(root, 'package.json'));
  symlinkSync(join(CHECKOUT, 'node_modules'), join(root, 'node_modules'), 'junction');
  buildPackage(root);
  project.provide('builtPackage', root);
  project.onTestsRerun(() => buildPackage(root));
  return () => rmSync(root, { recursive: true });
}
