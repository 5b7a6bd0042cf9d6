import type { Root } from '../syntax/nodes.ts';
import { parse, type SourceFile } from '../syntax/parse.ts';
import { positionsIn } from '../syntax/positions.ts';
import { mayHaveLoop } from '../syntax/shapes.ts';
import { asSourceError, tooDeep } from '../syntax/source-error.ts';
import { findLoops } from './analyse/find-loops.ts';
import { checkOptions, type RewriteOptions } from './options.ts';
import { keepLoop } from './outcomes.ts';
import { rewriteSites, type Rewritten } from './pipeline.ts';
import { movedBy, type PrintedHelper } from './print/print-file.ts';
import type { HelperReport, LoopReport } from './reporter.ts';
import type { LoopSite } from './tree/loop-site.ts';

export interface RewriteResult {
  code: string;
  /** What happened to each loop, in source order. */
  loops: LoopReport[];
  /** The functions that the loops became, in the order of the new code. */
  helpers: HelperReport[];
  /** The names of any other functions that had to be added, such as `iterate`. */
  support: string[];
}

type Draft = Rewritten & Pick<RewriteResult, 'loops'>;

/**
 * Rewrites loops into tail-recursive helpers. A loop that cannot be rewritten exactly is left alone.
 *
 * @throws {SourceError} if the source does not parse
 */
export function rewriteLoops(source: string, options: RewriteOptions = {}): RewriteResult {
  checkOptions(source, options);
  const file = parse(source, options);
  try {
    return finished(file.scripts ? rewritePage(file, options) : rewriteFile(file, options));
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
  const file = parse(source, options);
  const owners = new Set(findLoops(file.program).map(({ owner }) => owner));
  if (file.scripts || owners.size > MOST_SEPARATE_REWRITES) return [rewriteLoops(source, options)];
  // A rewrite marks its tree, so each has a fresh one.
  return [...owners].map(({ start, type }) =>
    finished(
      rewriteFile(
        parse(source, options),
        options,
        ({ owner }) => owner.start === start && owner.type === type,
      ),
    ),
  );
}

/** For a codemod, whose tree has other positions: a loop is known by its index in source order. */
export function rewriteChosenLoops(
  file: SourceFile,
  chosen: ReadonlySet<number>,
  options: RewriteOptions,
): { code: string; rewritten: Set<number> } {
  const sites: LoopSite[] = [];
  const { code } = rewriteFile(file, options, (site) => chosen.has(sites.push(site) - 1));
  const rewritten = [...chosen].filter((index) => sites[index]?.report?.outcome === 'rewritten');
  return { code, rewritten: new Set(rewritten) };
}

function finished({ code, loops, helpers, support }: Draft): RewriteResult {
  const positionAt = positionsIn(code);
  const placed = helpers.map((helper) => ({ ...helper, ...positionAt(helper.start) }));
  return { code, loops, helpers: placed, support };
}

/**
 * Each script runs apart, so it gets helpers of its own. Going from the last to the first keeps
 * the reported positions true, and lets each script see the names that the later ones took.
 */
function rewritePage(original: SourceFile, options: RewriteOptions): Draft {
  const unreported = { ...options, reporter: undefined };
  const loops = loopsInAttributes(original, options);
  const support = new Set<string>();
  let helpers: PrintedHelper[] = [];
  let page = original;
  for (let index = (original.scripts?.length ?? 0) - 1; index >= 0; index--) {
    const program = page.scripts?.[index];
    if (!program) throw new Error('A rewrite changed the number of scripts in the page.');
    const result = rewriteFile(scriptOf(page, program), unreported);
    loops.unshift(...result.loops);
    const growth = result.code.length - page.text.length;
    helpers = [...result.helpers, ...helpers.map((later) => movedBy(later, growth))];
    for (const name of result.support) support.add(name);
    if (result.code !== page.text) page = parse(result.code, options);
  }
  loops.sort((a, b) => a.line - b.line || a.column - b.column);
  for (const loop of loops) options.reporter?.record(loop, options.filename);
  return { code: page.text, loops, helpers, support: [...support] };
}

function loopsInAttributes(page: SourceFile, { kinds }: RewriteOptions): LoopReport[] {
  const sites = (page.handlers ?? []).flatMap((handler) => findLoops(handler));
  const wanted = sites.filter(({ kind }) => kinds?.includes(kind) ?? true);
  for (const site of wanted)
    keepLoop(page, site, { code: 'loop-in-attribute', at: site.loop.start });
  return wanted.flatMap(({ report }) => report ?? []);
}

function scriptOf(page: SourceFile, program: Root): SourceFile {
  const comments = page.comments.filter(
    ({ start, end }) => start >= program.start && end <= program.end,
  );
  return { ...page, program, comments };
}

function rewriteFile(
  file: SourceFile,
  options: RewriteOptions,
  isChosen: (site: LoopSite) => boolean = () => true,
): Draft {
  const sites = mayHaveLoop(file.text) ? findLoops(file.program) : [];
  refuseDeepLoops(sites);
  for (const site of sites)
    site.kept = !isChosen(site) || options.kinds?.includes(site.kind) === false;

  const wanted = sites.filter(({ kept }) => !kept);
  const rewritten = wanted.length > 0 ? rewriteOrGiveUp(file, wanted, options) : unchanged(file);
  const loops = wanted.flatMap(({ report }) => report ?? []);
  for (const loop of loops) options.reporter?.record(loop, options.filename);
  return { ...rewritten, loops };
}

function unchanged({ text }: SourceFile): Rewritten {
  return { code: text, helpers: [], support: [] };
}

/** Each loop's body is gone through again for each loop around it. */
const MOST_NESTED_LOOPS = 128;

function refuseDeepLoops(sites: readonly LoopSite[]): void {
  let enclosing: LoopSite[] = [];
  for (const site of sites) {
    enclosing = [...enclosing.filter(({ loop }) => loop.end > site.loop.start), site];
    if (enclosing.length > MOST_NESTED_LOOPS) throw tooDeep();
  }
}

/** A bug of ours must never cost a student their file, nor be blamed on their code. */
function rewriteOrGiveUp(file: SourceFile, sites: LoopSite[], options: RewriteOptions): Rewritten {
  try {
    const rewritten = rewriteSites(file, sites, options);
    // A script's own text can be right and still end its element, or start another.
    if (file.scripts && rewritten.code !== file.text) parse(rewritten.code, options);
    return rewritten;
  } catch (error) {
    if (asSourceError(error)?.code === 'too-deep') throw error;
    const subject = error instanceof Error ? error.message : String(error);
    for (const site of sites) {
      if (site.report?.outcome !== 'skipped')
        keepLoop(file, site, { code: 'internal-error', at: site.loop.start, subject });
    }
    return unchanged(file);
  }
}
