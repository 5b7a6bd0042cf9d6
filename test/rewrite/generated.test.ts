import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparePrograms } from './generated/compare.ts';
import { writeProgram } from './generated/program.ts';

// For a long run: PROGRAMS=100000 SEED=7 npm run test:generated

const CONSTRUCTS = [
  ...['while', 'do-while', 'for', 'counting for', 'for-of', 'for-in', 'for-await', 'endless loop'],
  ...['nested loop', 'labelled block', 'switch', 'catch', 'finally', 'catch and finally'],
  ...['break', 'continue', 'labelled break', 'labelled continue', 'return', 'throw'],
  ...['reading closure', 'writing closure', 'closure in update', 'loop in closure', 'shadowing'],
  ...[
    'swap',
    'object pattern',
    'element pattern',
    'write in expression',
    'var',
    'this or arguments',
  ],
  ...['string start', 'BigInt start', 'closable iterator', 'growing array'],
  ...['hoisted reader', 'var of a parameter', 'comparison start', 'TypeScript', 'own iterator'],
  ...['async function', 'generator', 'async generator', 'suspension'],
];

test('a generated program does the same once it is rewritten', { timeout: 0 }, async () => {
  const { reached, shareRewritten, effectsPerProgram } = await comparePrograms({
    write: writeProgram,
    modes: fc.record({ stackSafe: fc.boolean(), unsafe: fc.boolean() }),
    usualCount: 2000,
  });

  expect(CONSTRUCTS.filter((construct) => !reached.has(construct))).toEqual([]);
  expect(shareRewritten).toBeGreaterThan(0.9);
  // Programs that threw straight away would agree whatever the rewrite did.
  expect(effectsPerProgram).toBeGreaterThan(30);
});
