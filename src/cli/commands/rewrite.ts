import type { InputOptions } from '../../files/find-inputs.ts';
import { attempt, processInputs, type Job } from '../../files/process-inputs.ts';
import type { Source } from '../../files/read-source.ts';
import { writeSource } from '../../files/write-source.ts';
import { findingLine } from '../../output/findings.ts';
import { remarksOn } from '../../output/loop-remarks.ts';
import { count } from '../../output/wording.ts';
import { ASSUMPTIONS, type Assumption } from '../../recursion/options.ts';
import type { LoopReport } from '../../recursion/reporter.ts';
import { rewriteLoops, type RewriteResult } from '../../recursion/rewrite-loops.ts';
import type { Verification } from '../../sandbox/verify/verdict.ts';
import { parseOptionsOf } from '../../syntax/parse.ts';
import { assertWritable, printDiff } from '../changes.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor, failureSummary, reportFailure, type ErrorEntry } from '../failed-files.ts';
import { lookUpNames } from '../names.ts';
import type { Format, Terminal } from '../terminal.ts';
import { workersFor } from '../worker-jobs.ts';

export interface RewriteFlags extends InputOptions {
  format: Format;
  write?: boolean;
  stackSafe?: boolean;
  assume?: string[];
  unsafe?: boolean;
  verify?: boolean;
}

type Settled = RewriteResult & { verification?: Verification | undefined };

type Entry = { path: string; loops: LoopReport[]; verification?: Verification } & (
  { status: 'changed' | 'unchanged' } | ErrorEntry
);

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
      files.push({ ...reportFailure(file, messages), loops: [] });
      continue;
    }
    const { path, text, result } = file;
    const changed = result.code !== text;
    const { loops, verification } = result;
    files.push({ path, status: changed ? 'changed' : 'unchanged', loops, verification });
    if (format === 'json') continue;
    if (changed && !write) printDiff(file, result.code, terminal);
    const remarks = result.loops.flatMap(remarksOn);
    messages.writeLines(remarks.map((remark) => findingLine(path, remark, messages.colours)));
    if (verifier && verification)
      messages.writeLines(verifier.remarks(path, verification, messages.colours));
  }

  if (format === 'json') results.writeJson({ files });
  const failures = files.filter(({ status }) => status === 'error').length;
  const verifications = files.flatMap(({ verification }) => verification ?? []);
  const kept = files.filter(({ verification }) => verification?.verdict !== 'different');
  messages.writeLines([
    ...summary(kept, flags),
    ...(verifier?.summary(verifications) ?? []),
    ...failureSummary(failures),
  ]);
  return exitStatusFor(failures + files.length - kept.length);
}

export function jobFor({ stackSafe, assume: names, unsafe, verify }: RewriteFlags): Job<Settled> {
  const assume = assumptionsNamed(names);
  return async (source) => {
    const { text } = source;
    const result = rewriteLoops(text, { ...parseOptionsOf(source), stackSafe, assume, unsafe });
    if (!verify || result.code === text) return result;
    const { verifyRewrite } = await import('../verified-rewrite.ts');
    const verification = await verifyRewrite(source, result.code);
    const code = verification.verdict === 'different' ? text : result.code;
    return { ...result, code, verification };
  };
}

function assumptionsNamed(names: string[] | undefined): Assumption[] | undefined {
  const known = ASSUMPTIONS.map((name) => ({ name }));
  return lookUpNames(names, known, 'assumption')?.map(({ name }) => name);
}

function summary(files: Entry[], { write, stackSafe }: RewriteFlags): string[] {
  const loops = files.flatMap((file) => file.loops);
  if (loops.length === 0) {
    const read = files.filter(({ status }) => status !== 'error').length;
    return read === 0 ? [] : [`Found no loops in ${count(read, 'file')}.`];
  }
  const rewritten = loops.filter(({ outcome }) => outcome === 'rewritten').length;
  const changed = files.filter(({ status }) => status === 'changed').length;
  const share = `${rewritten} of ${count(loops.length, 'loop')}`;
  if (changed === 0) return [`Rewrote ${share}.`];

  const done = `${share} in ${count(changed, 'file')}.`;
  return [
    write ? `Rewrote ${done}` : `Would rewrite ${done} Add --write to change the files.`,
    ...(stackSafe ? [] : [DEPTH_WARNING]),
  ];
}

const DEPTH_WARNING =
  'Node and Chrome (V8) run out of stack after some thousands of iterations. ' +
  'Add --stack-safe for longer loops.';
