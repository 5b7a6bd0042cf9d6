import { cyclesIn, type Cycle } from '../../analysis/call-cycles.ts';
import type { Focus } from '../../analysis/region.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { findingsAt } from '../findings.ts';
import { ruleOf, type Rule, type Wording } from '../rule.ts';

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
  (cycles, focus) => {
    // A tail-recursive helper does not make up for the way that the named function recurses.
    const recursesOtherwise = cycles.some(
      (cycle) => !hasOnlyTailCalls(cycle) && [...cycle.keys()].some((f) => focus?.starts.has(f)),
    );
    return recursesOtherwise ? [] : cycles.filter(hasOnlyTailCalls);
  },
);

function cycleRule(
  wording: Wording,
  choose: (cycles: Cycle[], focus: Focus | undefined) => Cycle[],
): Rule {
  return ruleOf(wording, (region) => {
    const { program, counts, focus } = region;
    const cycles = choose(cyclesIn(program.calls, counts), focus);
    return {
      findings: findingsAt(
        region,
        cycles.flatMap((cycle) => firstCallsIn(cycle, focus)),
      ),
    };
  });
}

function hasOnlyTailCalls(cycle: Cycle): boolean {
  return [...cycle.values()].flat().every(({ kind }) => kind === 'tail-call');
}

/** One place for each function. For a callback written in place, that is the call inside it. */
function firstCallsIn(cycle: Cycle, focus: Focus | undefined): Node[] {
  return [...cycle]
    .filter(([caller]) => focus?.reached.has(caller) ?? true)
    .flatMap(([caller, links]) =>
      links
        .map(({ site }) => site)
        .filter((site) => !isFunction(site) && site !== caller)
        .sort((a, b) => a.start - b.start)
        .slice(0, 1),
    );
}
