import { assumptionLine, tallyAssumptions } from '../../output/assumptions.ts';
import { count } from '../../output/wording.ts';
import type { RewriteOptions } from '../../rewrite/options.ts';
import type { RewriteResult } from '../../rewrite/rewrite-loops.ts';

interface SummarisedFile extends Pick<RewriteResult, 'loops' | 'support'> {
  status: 'changed' | 'unchanged' | 'error';
}

interface SummaryFlags extends Pick<RewriteOptions, 'style' | 'stackSafe'> {
  write?: boolean;
}

const DEPTH_WARNING =
  'Node and Chrome (V8) run out of stack after some thousands of iterations. ' +
  'Add --stack-safe for longer loops.';

/** What `--stack-safe` adds in either style. A name gets a suffix if the file has taken it. */
const STACK_SUPPORT = /^(suspend|trampoline)/;

export function rewriteSummary(
  files: readonly SummarisedFile[],
  { write, stackSafe, style }: SummaryFlags,
): string[] {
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
    ...(style === 'lesson' ? tallyAssumptions(loops).map(assumptionLine) : lessonAdvice(files)),
    ...(stackSafe ? [] : [DEPTH_WARNING]),
  ];
}

function lessonAdvice(files: readonly SummarisedFile[]): string[] {
  const added = files
    .map(({ support }) => support.filter((name) => !STACK_SUPPORT.test(name)))
    .filter((names) => names.length > 0);
  if (added.length === 0) return [];
  const names = [...new Set(added.flat())].join(', ');
  return [
    `To be right for any value, ${count(added.length, 'file')} needed support code (${names}). ` +
      'Add --style lesson for plainer code that assumes ordinary values.',
  ];
}
