import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';
import { choiceLists } from './generated/choices.ts';
import { observe } from './generated/observe.ts';
import { writeProgram } from './generated/program.ts';

// For a long run: PROGRAMS=100000 SEED=7 npm run test:generated
const numRuns = Number(process.env.PROGRAMS ?? 1200);
const seed = Number(process.env.SEED ?? 1);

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
  ...['async function', 'generator', 'async generator', 'suspension'],
];

const notesIn = (code: string) => code.split('// note').length - 1;

test('a generated program does the same once it is rewritten', { timeout: 0 }, async () => {
  const reached = new Set<string>();
  const totals = { loops: 0, rewritten: 0, effects: 0 };

  const property = fc.asyncProperty(choiceLists, fc.boolean(), async (numbers, unsafe) => {
    const program = writeProgram(numbers);
    const { source } = program;
    const before = await observe(source);
    for (const stackSafe of [false, true]) {
      const { code, loops } = rewriteLoops(source, { filename: 'main.js', stackSafe, unsafe });
      const story = `\n${source}\n\nbecame\n\n${code}\n`;
      const reasons = loops.flatMap((loop) => (loop.outcome === 'skipped' ? [loop.reason] : []));
      expect(
        reasons.filter(({ code }) => code === 'internal-error'),
        story,
      ).toEqual([]);
      expect(await observe(code), story).toEqual(before);
      expect(notesIn(code), story).toBe(notesIn(source));
      if (reasons.length > 0)
        expect(rewriteLoops(code, { filename: 'main.js', stackSafe, unsafe }).code, story).toBe(
          code,
        );
      else expect(code.replace(/\/\/.*/g, ''), story).not.toMatch(/\b(for|while)\b/);
      totals.loops += loops.length;
      totals.rewritten += loops.length - reasons.length;
    }
    totals.effects += before.flat().length;
    for (const construct of program.reached) reached.add(construct);
  });
  await fc.assert(property, { seed, numRuns });

  expect(CONSTRUCTS.filter((construct) => !reached.has(construct))).toEqual([]);
  expect(totals.rewritten / totals.loops).toBeGreaterThan(0.9);
  // Programs that threw straight away would agree whatever the rewrite did.
  expect(totals.effects / numRuns).toBeGreaterThan(30);
});
