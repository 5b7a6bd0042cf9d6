import { parse, type SourceFile } from '../syntax/parse.ts';
import { asSourceError } from '../syntax/source-error.ts';
import { findLoops } from './analyse/find-loops.ts';
import { checkOptions, type RewriteOptions } from './options.ts';
import { keepLoop } from './outcomes.ts';
import { rewriteSites } from './pipeline.ts';
import type { LoopReport } from './reporter.ts';
import type { LoopSite } from './tree/marks.ts';

export interface RewriteResult {
  code: string;
  /** What happened to each loop, in source order. */
  loops: LoopReport[];
}

/**
 * Rewrites loops into tail-recursive helpers. A loop that cannot be rewritten exactly is left alone.
 *
 * @throws {SourceError} if the source does not parse
 */
export function rewriteLoops(source: string, options: RewriteOptions = {}): RewriteResult {
  checkOptions(source, options);
  const file = parse(source, options);
  try {
    return rewriteFile(file, options);
  } catch (error) {
    throw asSourceError(error) ?? error;
  }
}

function rewriteFile(file: SourceFile, options: RewriteOptions): RewriteResult {
  const sites = findLoops(file.program);
  for (const site of sites)
    site.kept = options.kinds !== undefined && !options.kinds.includes(site.kind);

  const wanted = sites.filter(({ kept }) => !kept);
  const code = wanted.length > 0 ? rewriteOrGiveUp(file, wanted, options) : file.text;
  const loops = wanted.flatMap(({ report }) => report ?? []);
  for (const loop of loops) options.reporter?.record(loop, options.filename);
  return { code, loops };
}

/** A bug of ours must never cost a student their file, nor be blamed on their code. */
function rewriteOrGiveUp(file: SourceFile, sites: LoopSite[], options: RewriteOptions): string {
  try {
    const code = rewriteSites(file, sites, options);
    if (code !== file.text) parse(code, options);
    return code;
  } catch (error) {
    if (asSourceError(error)?.code === 'too-deep') throw error;
    const subject = error instanceof Error ? error.message : String(error);
    for (const site of sites) {
      if (site.report?.outcome !== 'skipped')
        keepLoop(file, site, { code: 'internal-error', at: site.loop.start, subject });
    }
    return file.text;
  }
}
