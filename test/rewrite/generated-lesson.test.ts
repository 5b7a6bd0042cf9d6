import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparePrograms } from './generated/compare.ts';
import { LESSON_INPUTS, writeLessonProgram } from './generated/lesson/program.ts';

// For a long run: PROGRAMS=50000 SEED=7 npm run test:generated-lesson

const CONSTRUCTS = [
  ...['push', 'unshift', 'pop', 'shift', 'value of pop or shift', 'key assignment', 'tally', 'row'],
  ...['alias', 'stored', 'passed', 'captured', 'reset', 'identity', 'changed by a callee'],
  ...['array parameter', 'iterable parameter', 'string', 'set', 'map', 'own keys', 'drain'],
  ...['constant returned from a nested loop', 'value returned from a nested loop'],
  ...['write outside loops', 'parameter reassigned', 'do-while', 'step in the test'],
  ...['catch', 'finally', 'switch', 'script', 'module', 'TypeScript', 'JSDoc'],
  ...['BigInt counter', 'string counter', 'missing argument', 'read past the end'],
  ...['generator left early', 'collection changed in the loop', 'prototype chain', 'deleted keys'],
];

test(
  'a program that respects its assumptions does the same in the lesson style',
  { timeout: 0 },
  async () => {
    const { reached, shareRewritten, effectsPerProgram } = await comparePrograms({
      write: writeLessonProgram,
      inputs: LESSON_INPUTS,
      // Seldom stack-safe, which makes no accumulators.
      modes: fc.nat(7).map((lot) => ({ style: 'lesson', stackSafe: lot === 7 })),
      usualCount: 1000,
    });

    expect(CONSTRUCTS.filter((construct) => !reached.has(construct))).toEqual([]);
    expect(shareRewritten).toBeGreaterThan(0.95);
    // A program that did nothing would have 17, from its inputs and results.
    expect(effectsPerProgram).toBeGreaterThan(20);
  },
);
