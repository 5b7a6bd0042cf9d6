import fc from 'fast-check';
import { expect } from 'vitest';
import { rewriteLoops, type LoopReport, type RewriteOptions } from '../../../src/index.ts';
import { choiceLists } from './choices.ts';
import { observe, type Input } from './observe.ts';
import type { GeneratedProgram } from './program.ts';

interface Profile {
  write: (numbers: number[]) => GeneratedProgram;
  inputs?: Input[];
  modes: fc.Arbitrary<RewriteOptions>;
  /** The number of programs, unless `PROGRAMS` gives another. */
  usualCount: number;
}

const notesIn = (code: string) => code.split('// note').length - 1;

/** The two cases, named in docs/guarantees.md, in which a second run may rewrite a skipped loop. */
function mayAllowMore(loops: LoopReport[]) {
  return loops.some((loop) =>
    loop.outcome === 'skipped'
      ? ['needs-type-annotation', 'narrowed-before-loop'].includes(loop.reason.code)
      : loop.notes.some(({ code }) => code === 'never-repeats'),
  );
}

/** Fails with the smallest program it can find that does something else once it is rewritten. */
export async function comparePrograms({ write, inputs, modes, usualCount }: Profile) {
  const numRuns = Number(process.env.PROGRAMS ?? usualCount);
  const seed = Number(process.env.SEED ?? 1);
  const reached = new Set<string>();
  const totals = { loops: 0, rewritten: 0, effects: 0 };

  const property = fc.asyncProperty(choiceLists, modes, async (numbers, mode) => {
    const program = write(numbers);
    const { source } = program;
    const options = { filename: program.filename, ...mode };
    const { code, loops } = rewriteLoops(source, options);
    const story = `\n${source}\n\nbecame\n\n${code}\n`;
    const skipped = loops.flatMap((loop) => (loop.outcome === 'skipped' ? loop.reason.code : []));
    const before = await observe(source, options.filename, inputs);

    expect(skipped, story).not.toContain('internal-error');
    expect((await observe(code, options.filename, inputs)).join('\n'), story).toBe(
      before.join('\n'),
    );
    expect(notesIn(code), story).toBe(notesIn(source));
    const again = skipped.length > 0 ? rewriteLoops(code, options).code : code;
    if (again !== code && mayAllowMore(loops))
      expect(await observe(again, options.filename, inputs), story).toEqual(before);
    else expect(again, story).toBe(code);
    if (skipped.length === 0)
      expect(code.replace(/\/\/.*/g, ''), story).not.toMatch(/\b(for|while)\b/);

    totals.loops += loops.length;
    totals.rewritten += loops.length - skipped.length;
    totals.effects += before.flat().length;
    for (const construct of program.reached) reached.add(construct);
  });
  await fc.assert(property, { seed, numRuns });

  return {
    reached,
    shareRewritten: totals.rewritten / totals.loops,
    effectsPerProgram: totals.effects / numRuns,
  };
}
