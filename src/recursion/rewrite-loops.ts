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

/** Each rewrite reads the whole file again, and an editor asks at every keystroke. */
const MOST_SEPARATE_REWRITES = 12;

/**
 * For an editor: one rewrite of the source for each function with loops, which leaves the other
 * functions alone. A file with many such functions gets a single rewrite of them all.
 */
export function rewriteEachFunction(source: string, options: RewriteOptions): RewriteResult[] {
  const owners = new Set(findLoops(parse(source, options).program).map(({ owner }) => owner));
  if (owners.size > MOST_SEPARATE_REWRITES) return [rewriteLoops(source, options)];
  // A rewrite marks its tree, so each has a fresh one.
  return [...owners].map(({ start, type }) =>
    rewriteFile(
      parse(source, options),
      options,
      ({ owner }) => owner.start === start && owner.type === type,
    ),
  );
}

function rewriteFile(
  file: SourceFile,
  options: RewriteOptions,
  isChosen: (site: LoopSite) => boolean = () => true,
): RewriteResult {
  const sites = findLoops(file.program);
  for (const site of sites)
    site.kept = !isChosen(site) || options.kinds?.includes(site.kind) === false;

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
