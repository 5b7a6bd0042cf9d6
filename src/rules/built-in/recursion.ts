import { cyclesIn, type Cycle } from '../../analysis/call-cycles.ts';
import { callGraphOf } from '../../analysis/call-graph.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { defineRule, type Rule, type RuleDefinition, type Run } from '../rule.ts';

export const recursion = cycleRule(
  {
    name: 'recursion',
    description: 'recursion',
    example: 'const sum = (n) => (n === 0 ? 0 : n + sum(n - 1));',
    hint: 'This call leads back to the function it is in. Repeat the work another way.',
  },
  (cycles) => cycles,
);

export const tailRecursion = cycleRule(
  {
    name: 'tail-recursion',
    description: 'tail recursion',
    example: 'const sum = (n, total) => (n === 0 ? total : sum(n - 1, total + n));',
    hint: 'This call is the last thing its function does, and leads back to that function.',
  },
  (cycles, run) => {
    // A tail-recursive helper does not make up for the way that the named function recurses.
    const isSpoilt = cycles.some(
      (cycle) => !hasOnlyTailCalls(cycle) && [...cycle.keys()].some((f) => run?.starts.has(f)),
    );
    return isSpoilt ? [] : cycles.filter(hasOnlyTailCalls);
  },
);

function cycleRule(
  definition: RuleDefinition,
  choose: (cycles: Cycle[], run: Run | undefined) => Cycle[],
): Rule {
  const find = ({ program }: SourceFile, run?: Run): Node[] =>
    choose(cyclesIn(callGraphOf(program)), run).flatMap((cycle) => firstCallsIn(cycle, run));
  return Object.freeze({ ...defineRule({ ...definition, find }), findInRun: find });
}

function hasOnlyTailCalls(cycle: Cycle): boolean {
  return [...cycle.values()].flat().every(({ kind }) => kind === 'tail-call');
}

/** One place for each function. For a callback written in place, that is the call inside it. */
function firstCallsIn(cycle: Cycle, run: Run | undefined): Node[] {
  return [...cycle]
    .filter(([caller]) => run?.reached.has(caller) ?? true)
    .flatMap(([caller, links]) =>
      links
        .map(({ site }) => site)
        .filter((site) => !isFunction(site) && site !== caller)
        .sort((a, b) => a.start - b.start)
        .slice(0, 1),
    );
}
