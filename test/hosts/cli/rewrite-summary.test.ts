import { expect, test } from 'vitest';
import { rewriteSummary } from '../../../src/hosts/cli/rewrite-summary.ts';
import { rewriteLoops, type LoopReport, type RewriteOptions } from '../../../src/index.ts';
import { SUM } from '../../programs.ts';

const WALK = 'function show(words) {\n  for (const word of words) print(word);\n}\n';

function summaryOf(source: string, options: RewriteOptions) {
  const file = { ...rewriteLoops(source, options), status: 'changed' as const };
  return rewriteSummary([file], options).join('\n');
}

test.each([false, true])('support code brings up the lesson style (stackSafe %s)', (stackSafe) => {
  expect(summaryOf(WALK, { stackSafe })).toContain('--style lesson');
  expect(summaryOf(WALK, { stackSafe, style: 'lesson' })).not.toContain('--style lesson');
  expect(summaryOf(SUM, { stackSafe })).not.toContain('--style lesson');
});

test('each assumption is given once, the commonest first', () => {
  const place = { line: 1, column: 1 };
  const assuming = (...codes: string[]): LoopReport => ({
    ...place,
    kind: 'for',
    outcome: 'rewritten',
    threaded: [],
    notes: [],
    assumptions: codes.map((code) => ({ ...place, code, message: 'It holds.' })),
  });
  const files = [assuming('rare', 'common'), assuming('common')].map((loop) => ({
    status: 'changed' as const,
    loops: [loop],
    support: [],
  }));
  expect(rewriteSummary(files, { style: 'lesson', stackSafe: true }).slice(1)).toEqual([
    'Assumed for 2 loops: It holds. (common)',
    'Assumed for 1 loop: It holds. (rare)',
  ]);
});
