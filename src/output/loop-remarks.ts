import type { LoopReport, Remark } from '../rewrite/reporter.ts';

/** What a reader should hear about a loop: why it was left alone, or its notes. */
export function remarksOn(loop: LoopReport): Remark[] {
  if (loop.outcome === 'rewritten') return loop.notes;
  const { kind, line, reason } = loop;
  return [{ ...reason, message: `Left the ${kind} loop on line ${line} alone. ${reason.message}` }];
}
