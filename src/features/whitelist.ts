import { assertListOf } from '../rules/arguments.ts';
import { checkerFor, rangeOf, type Checker, type Violation } from '../rules/checker.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf } from '../syntax/paths.ts';
import { disallowedBy } from './disallowed.ts';
import { featureNameFor, groupUses, phraseForAll } from './explain.ts';
import type { Feature } from './feature.ts';
import { rememberCause } from './resolve.ts';

/** Accepts a program that uses only what these features allow. */
export function whitelist(allowed: readonly Feature[]): Checker {
  assertListOf('feature', allowed, "whitelist's argument");
  return checkerFor(violationsBeyond(allowed));
}

/** Unlike a checker, the function that this returns throws when it cannot get through a file. */
export function violationsBeyond(allowed: readonly Feature[]): (file: SourceFile) => Violation[] {
  const disallowedIn = disallowedBy(allowed);
  return (file) =>
    groupUses(disallowedIn(pathListOf(file.program))).map((group) => {
      const violation: Violation = {
        rule: featureNameFor(group),
        message: `This course doesn't use ${phraseForAll(group.constructs)} yet.`,
        ...rangeOf(group.path.node, file),
      };
      rememberCause(violation, file, group.members);
      return violation;
    });
}
