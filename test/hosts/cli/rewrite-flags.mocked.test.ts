import { expect, test, vi } from 'vitest';
import transform from '../../../transforms/loops-to-recursion.ts';
import { main } from '../../../src/hosts/cli/main.ts';
import { rewriteLoops } from '../../../src/rewrite/rewrite-loops.ts';
import { NO_LOOP } from '../../programs.ts';
import { workspace } from '../../workspace.ts';

vi.mock('../../../src/rewrite/rewrite-loops.ts', { spy: true });

const OPTIONS = { style: 'lesson', stackSafe: true, unsafe: true, assume: ['arrays', 'numbers'] };

test('the command hands its flags to the rewrite', async () => {
  const filename = workspace({ 'a.ts': NO_LOOP }).path('a.ts');
  await main([
    'rewrite',
    filename,
    '--style=lesson',
    '--stack-safe',
    '--unsafe',
    '--assume=arrays',
    '--assume=numbers',
  ]);
  expect(rewriteLoops).toHaveBeenLastCalledWith(NO_LOOP, { ...OPTIONS, filename });
});

test('a transform hands its flags to the rewrite', () => {
  const flags = { style: 'lesson', 'stack-safe': true, unsafe: true, assume: 'arrays,numbers' };
  transform({ path: 'b.ts', source: NO_LOOP }, {}, flags);
  expect(rewriteLoops).toHaveBeenLastCalledWith(NO_LOOP, { ...OPTIONS, filename: 'b.ts' });
});
