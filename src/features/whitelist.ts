import { assertListOf } from '../rules/arguments.ts';
import { checkerFor, rangeOf, type Checker, type Violation } from '../rules/checker.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf } from '../syntax/paths.ts';
import { disallowedBy, type Use } from './disallowed.ts';
import { featureNameFor, groupUses, phraseForAll } from './explain.ts';
import type { Feature } from './feature.ts';
import { rememberCause } from './resolve.ts';
import { lists } from './forms.ts';

/** Accepts a program that uses only what these features allow. */
export function whitelist(allowed: readonly Feature[]): Checker {
  assertListOf('feature', allowed, "whitelist's argument");
  const disallowedIn = disallowedBy(allowed);
  return checkerFor((file) => violationsFor(disallowedIn(pathListOf(file.program)), file));
}

/** A violation is named after one of `parts`, if that would allow it, and else after a feature. */
export function violationsFor(
  uses: readonly Use[],
  file: SourceFile,
  parts: readonly Feature[] = [],
): Violation[] {
  return groupUses(uses).map((group) => {
    const part = parts.find(({ constructs }) => lists(constructs, group.constructs[0] ?? ''));
    const rule = part?.name ?? featureNameFor(group);
    const message = `This course doesn't use ${phraseForAll(group.constructs)} yet.`;
    // A spread is slow, for the thousands of violations in a class.
    const { line, column, endLine, endColumn } = rangeOf(group.path.node, file);
    const violation: Violation = { rule, message, line, column, endLine, endColumn };
    rememberCause(violation, file, group.members);
    return violation;
  });
}
