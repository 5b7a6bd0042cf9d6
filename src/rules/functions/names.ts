import { assertDottedName, DOTTED_NAME } from '../arguments.ts';
import { programOf } from '../../analysis/program.ts';
import { isClass } from '../../syntax/shapes.ts';
import type { Expectation } from './expectation.ts';
import type { FunctionFacts } from './facts.ts';
import { regionAround } from './in-region.ts';
import { text } from './topics.ts';
import { valueMatcher } from './value-matchers.ts';

/** A plain name also follows exports and aliases, and may be dotted: `Tree.size`. */
export const FUNCTION_NAME = valueMatcher(
  (facts: FunctionFacts) => facts.name,
  text('a name', 'named'),
)
  .stating({ if: { type: 'string' }, then: { type: 'string', pattern: `^${DOTTED_NAME}$` } })
  .map((byOwnName, path, spec): Expectation<FunctionFacts> => {
    if (typeof spec !== 'string') return byOwnName;
    assertDottedName(spec, path, '`sum` or `Tree.size`');
    return {
      ...byOwnName,
      missesIn: (facts) => (isMeantBy(spec, facts) ? [] : byOwnName.missesIn(facts)),
    };
  });

/** Whether this is the function that a caller gets by the name, and not a namesake. */
export function isMeantBy(name: string, facts: FunctionFacts): boolean {
  const region = regionAround(facts);
  const meant = (region?.program ?? programOf(facts.file.program)).functionsNamed(
    name,
    region?.focus ? undefined : region?.files,
  );
  // A class's name gives its methods too, and none of them goes by that name.
  return !meant.some(isClass) && meant.includes(facts.node);
}
