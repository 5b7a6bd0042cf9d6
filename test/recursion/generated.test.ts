import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';
import { choiceLists } from './generated/choices.ts';
import { observe } from './generated/observe.ts';
import { writeProgram } from './generated/program.ts';

// For a long run: PROGRAMS=100000 SEED=7 npm run test:generated
const numRuns = Number(process.env.PROGRAMS ?? 2000);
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
  ...['hoisted reader', 'var of a parameter', 'comparison start', 'TypeScript', 'own iterator'],
  ...['async function', 'generator', 'async generator', 'suspension'],
];

const notesIn = (code: string) => code.split('// note').length - 1;

test('a generated program does the same once it is rewritten', { timeout: 0 }, async () => {
  const reached = new Set<string>();
  const totals = { loops: 0, rewritten: 0, effects: 0 };

  const modes = fc.record({ stackSafe: fc.boolean(), unsafe: fc.boolean() });
  const property = fc.asyncProperty(choiceLists, modes, async (numbers, mode) => {
    const program = writeProgram(numbers);
    const { source } = program;
    const options = { filename: program.filename, ...mode };
    const { code, loops } = rewriteLoops(source, options);
    const story = `\n${source}\n\nbecame\n\n${code}\n`;
    const skipped = loops.flatMap((loop) => (loop.outcome === 'skipped' ? loop.reason.code : []));
    const before = await observe(source, options.filename);

    expect(skipped, story).not.toContain('internal-error');
    expect((await observe(code, options.filename)).join('\n'), story).toBe(before.join('\n'));
    expect(notesIn(code), story).toBe(notesIn(source));
    if (skipped.length > 0) expect(rewriteLoops(code, options).code, story).toBe(code);
    else expect(code.replace(/\/\/.*/g, ''), story).not.toMatch(/\b(for|while)\b/);

    totals.loops += loops.length;
    totals.rewritten += loops.length - skipped.length;
    totals.effects += before.flat().length;
    for (const construct of program.reached) reached.add(construct);
  });
  await fc.assert(property, { seed, numRuns });

  expect(CONSTRUCTS.filter((construct) => !reached.has(construct))).toEqual([]);
  expect(totals.rewritten / totals.loops).toBeGreaterThan(0.9);
  // Programs that threw straight away would agree whatever the rewrite did.
  expect(totals.effects / numRuns).toBeGreaterThan(30);
});
