import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { parse, parseOptionsOf, type SourceFile } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { checkAssumptions, type AssumingLoop } from '../assumptions/check-assumptions.ts';
import { entriesOf } from '../inputs/entries.ts';
import { literalsIn, trialsFor } from '../inputs/trials.ts';
import { alignBuiltIns } from '../node/align-built-ins.ts';
import { prepareProgram, type ImportReader, type ProgramText } from '../prepare-program.ts';
import { Sandbox } from '../sandbox.ts';
import { changesBetween, TOP_LEVEL, type Change } from './changes.ts';
import type { Pair } from './compare.ts';
import { Evidence } from './evidence.ts';
import { explore } from './explore.ts';
import { doubtAboutHandlers } from './handlers.ts';
import { comparerOnAnyDate } from './other-dates.ts';
import { verificationOf, type Reason, type Verification } from './verdict.ts';

export interface VerifyOptions {
  /** The same seed gives the same inputs. */
  seed?: number | undefined;
  readImport?: ImportReader | undefined;
  /** The reports of a rewrite. An input that breaks what they assume is left out. */
  loops?: readonly AssumingLoop[] | undefined;
}

type Files = Record<'before' | 'after', SourceFile>;

const sandbox = new Sandbox();

/**
 * Runs two versions of a program on generated inputs and compares what they do.
 *
 * @throws {SourceError} if either does not parse
 */
export async function verify(
  before: ProgramText,
  after: ProgramText,
  options: VerifyOptions = {},
): Promise<Verification> {
  const files = {
    before: parse(before.text, parseOptionsOf(before)),
    after: parse(after.text, parseOptionsOf(after)),
  };
  const alignment = await alignBuiltIns(sandbox);
  if ('problem' in alignment) return notRun({ code: 'no-sandbox', message: alignment.problem });
  try {
    const found = changesBetween(files.before, files.after);
    const doubt = doubtAboutHandlers(files.before, files.after);
    const whole = found.find(({ name }) => name === TOP_LEVEL) ?? {
      name: TOP_LEVEL,
      node: files.before.program,
      sites: { before: [], after: [] },
    };
    // The same text can still import different files, so it is run all the same.
    const changes = doubt || found.length === 0 ? [...new Set([whole, ...found])] : found;
    const evidence = new Evidence(changes);
    if (doubt) evidence.noteDoubt(whole, doubt);
    await gather(evidence, changes, files, alignment.script, options);
    return verificationOf(evidence.verdicts(files));
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    return notRun({ code: 'cannot-run', message: `It cannot be run: ${problem.message}` });
  }
}

function notRun(reason: Reason): Verification {
  return verificationOf([{ name: TOP_LEVEL, line: 1, column: 1, verdict: 'inconclusive', reason }]);
}

async function gather(
  evidence: Evidence,
  changes: Change[],
  files: Files,
  alignment: string,
  { seed = 1, readImport, loops = [] }: VerifyOptions,
): Promise<void> {
  const checks = checkAssumptions(files.before, loops);
  const pair: Pair = {
    sandbox,
    alignment,
    before: prepareProgram(files.before, evidence.sites.before, readImport, checks),
    after: prepareProgram(files.after, evidence.sites.after, readImport),
    watched: sharedState(files),
  };
  const topLevel = changes.filter(({ name }) => name === TOP_LEVEL);
  const loading = await comparerOnAnyDate(pair)([]);
  evidence.note(loading, 'reason' in loading ? changes : topLevel);
  if (loading.kind === 'differ') {
    const { before, after, trace } = loading;
    evidence.noteDifference({ input: '', before, after, seed }, trace, topLevel);
  }
  if (loading.kind !== 'agree') return;

  const literals = literalsIn([files.before, files.after]);
  const kept = new Set(entriesOf(files.after).map(({ callee }) => callee));
  for (const entry of entriesOf(files.before)) {
    // A private helper may be renamed or dropped. It is then reached through its callers.
    if (!entry.exported && !kept.has(entry.callee)) continue;
    const own = evidence.within([entry, ...entry.methods].flatMap(({ node }) => node ?? []));
    const suspects = own.length > 0 ? own : topLevel;
    const trials = trialsFor(entry, files.before, literals);
    await explore({ pair, evidence, trials, suspects, seed, loadSteps: loading.before.steps });
  }
}

/** What other code could read afterwards: a module's exports, and a script's variables too. */
function sharedState({ before, after }: Files): string[] {
  const { root, references } = scopesOf(before.program);
  const isModule =
    before.program.sourceType === 'module' ||
    /\.c[jt]s$/i.test(before.filename ?? '') ||
    references.some(
      ({ binding, identifier }) => !binding && /^(module|exports)$/.test(identifier.name),
    );
  if (isModule) return ['module.exports'];
  const kept = scopesOf(after.program).root.bindings;
  return [...root.bindings.values()]
    .filter(({ name, kind }) => kept.has(name) && ['var', 'let', 'const'].includes(kind))
    .map(({ name }) => name);
}
