import { assertListOf } from '../rules/arguments.ts';
import { checkerFor, rangeOf, type Checker, type Violation } from '../rules/checker.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf } from '../syntax/paths.ts';
import { disallowedBy, type Use } from './disallowed.ts';
import { featureNameFor, groupUses, phraseForAll } from './explain.ts';
import type { Feature } from './feature.ts';
import { rememberCause } from './resolve.ts';

/** Accepts a program that uses only what these features allow. */
export function whitelist(allowed: readonly Feature[]): Checker {
  assertListOf('feature', allowed, "whitelist's argument");
  const disallowedIn = disallowedBy(allowed);
  return checkerFor((file) => violationsFor(disallowedIn(pathListOf(file.program)), file));
}

export function violationsFor(uses: readonly Use[], file: SourceFile): Violation[] {
  return groupUses(uses).map((group) => {
    const rule = featureNameFor(group);
    const message = `This course doesn't use ${phraseForAll(group.constructs)} yet.`;
    // A spread is slow, for the thousands of violations in a class.
    const { line, column, endLine, endColumn } = rangeOf(group.path.node, file);
    const violation: Violation = { rule, message, line, column, endLine, endColumn };
    rememberCause(violation, file, group.members);
    return violation;
  });
}
