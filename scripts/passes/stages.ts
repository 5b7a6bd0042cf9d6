import { findLoops } from '../../src/rewrite/analyse/find-loops.ts';
import type { RewriteOptions } from '../../src/rewrite/options.ts';
import { passNames } from '../../src/rewrite/passes.ts';
import { rewriteSites } from '../../src/rewrite/pipeline.ts';
import { parse } from '../../src/syntax/parse.ts';

export interface Stage {
  pass: string;
  code: string;
}

/** The program that the rewrite would give if it stopped after each of its passes. */
export function stagesOf(source: string, options: RewriteOptions): Stage[] {
  return passNames(options.style).map((pass, index) => {
    // A rewrite marks its tree, so each has a fresh one.
    const file = parse(source, options);
    return { pass, code: rewriteSites(file, findLoops(file.program), options, index).code };
  });
}
