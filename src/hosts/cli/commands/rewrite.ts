import type { InputOptions } from '../../files/find-inputs.ts';
import { attempt, processInputs, type Job } from '../../files/process-inputs.ts';
import type { Source } from '../../files/read-source.ts';
import { writeSource } from '../../files/write-source.ts';
import { findingLine } from '../../../output/findings.ts';
import { remarksOn } from '../../../output/loop-remarks.ts';
import { ASSUMPTIONS, type Assumption, type RewriteStyle } from '../../../rewrite/options.ts';
import { rewriteLoops, type RewriteResult } from '../../../rewrite/rewrite-loops.ts';
import type { Verification } from '../../../sandbox/verify/verdict.ts';
import { parseOptionsOf } from '../../../syntax/parse.ts';
import { assertWritable, printDiff } from '../changes.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor, failureSummary, reportFailure, type ErrorEntry } from '../failed-files.ts';
import { lookUpNames } from '../names.ts';
import { rewriteSummary } from '../rewrite-summary.ts';
import type { Format, Terminal } from '../terminal.ts';
import { workersFor } from '../worker-jobs.ts';

export interface RewriteFlags extends InputOptions {
  format: Format;
  write?: boolean;
  style?: RewriteStyle;
  stackSafe?: boolean;
  assume?: string[];
  unsafe?: boolean;
  verify?: boolean;
}

type Settled = RewriteResult & { verification?: Verification | undefined };

type Entry = { path: string } & Omit<Settled, 'code'> &
  ({ status: 'changed' | 'unchanged' } | ErrorEntry);

export async function run(
  paths: string[],
  flags: RewriteFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const { results, messages } = terminal;
  const { format, write } = flags;
  if (write) assertWritable(paths);
  const job = jobFor(flags);
  const verifier = flags.verify ? await import('../verified-rewrite.ts') : undefined;

  // Only this thread writes, so an interrupted run has changed no file beyond the one it was at.
  function save({ path, text }: Source, result: Settled): Settled {
    if (write && result.code !== text) writeSource(path, result.code);
    return result;
  }

  const workers = workersFor(flags.verify ? 'rewrite --verify' : 'rewrite', flags);
  const files: Entry[] = [];
  for await (const draft of processInputs(paths, job, { ...flags, workers }, terminal)) {
    const file = 'error' in draft ? draft : await attempt(draft, () => save(draft, draft.result));
    if ('error' in file) {
      files.push({ ...reportFailure(file, messages), loops: [], helpers: [], support: [] });
      continue;
    }
    const { path, text, result } = file;
    const { code, loops, helpers, support, verification } = result;
    const status = code === text ? 'unchanged' : 'changed';
    files.push({ path, status, loops, helpers, support, verification });
    if (format === 'json') continue;
    if (status === 'changed' && !write) printDiff(file, code, terminal);
    const remarks = loops.flatMap(remarksOn);
    messages.writeLines(remarks.map((remark) => findingLine(path, remark, messages.colours)));
    if (verifier && verification)
      messages.writeLines(verifier.remarks(path, verification, messages.colours));
  }

  if (format === 'json') results.writeJson({ files });
  const failures = files.filter(({ status }) => status === 'error').length;
  const verifications = files.flatMap(({ verification }) => verification ?? []);
  const kept = files.filter(({ verification }) => verification?.verdict !== 'different');
  messages.writeLines([
    ...rewriteSummary(kept, flags),
    ...(verifier?.summary(verifications) ?? []),
    ...failureSummary(failures),
  ]);
  return exitStatusFor(failures + files.length - kept.length);
}

export function jobFor(flags: RewriteFlags): Job<Settled> {
  const { style, stackSafe, unsafe, verify } = flags;
  const options = { style, stackSafe, unsafe, assume: assumptionsNamed(flags.assume) };
  return async (source) => {
    const { text } = source;
    const result = rewriteLoops(text, { ...parseOptionsOf(source), ...options });
    if (!verify || result.code === text) return result;
    const { verifyRewrite } = await import('../verified-rewrite.ts');
    const verification = await verifyRewrite(source, result);
    if (verification.verdict !== 'different') return { ...result, verification };
    return { ...result, code: text, helpers: [], support: [], verification };
  };
}

function assumptionsNamed(names: string[] | undefined): Assumption[] | undefined {
  const known = ASSUMPTIONS.map((name) => ({ name }));
  return lookUpNames(names, known, 'assumption')?.map(({ name }) => name);
}
