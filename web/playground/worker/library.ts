import type * as MainEntry from '../../../src/index.ts';
import type { Work } from '../work.ts';

/** The package's main entry. The build hands the compiled one to the worker. */
export type Library = typeof MainEntry;

export function filenameOf({ language }: Work): string {
  return language === 'typescript' ? 'main.ts' : 'main.js';
}

export function rewriteOptionsOf(work: Work): MainEntry.RewriteOptions {
  const { options } = work;
  return {
    filename: filenameOf(work),
    style: work.style,
    stackSafe: options.includes('stack-safe'),
    assume: (['arrays', 'numbers'] as const).filter((fact) => options.includes(`assume-${fact}`)),
    unsafe: options.includes('unsafe'),
  };
}
