import type { Program } from '../analysis/program.ts';
import { candidatesOf, chooserAmong } from '../features/choose.ts';
import { disallowedBy } from '../features/disallowed.ts';
import type { Feature } from '../features/index.ts';
import { needsAmong } from '../features/needs.ts';
import { violationsFor } from '../features/whitelist.ts';
import type { Violation } from '../rules/checker.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf } from '../syntax/paths.ts';

export interface Excess {
  violations: Violation[];
  /** Null if no set of the features would do. */
  missingFeatures: string[] | null;
}

export type SyntaxJudge = (file: SourceFile, isJudged: Program['isJudged']) => Excess | undefined;

/**
 * Returns a function that gives a file's syntax beyond `allowed`, if it has any, and the fewest of
 * `from` that would allow it. Unlike a whitelist, it throws when it cannot get through the file.
 */
export function syntaxJudge(allowed: readonly Feature[], from: readonly Feature[]): SyntaxJudge {
  const disallowedIn = disallowedBy(allowed);
  const candidates = candidatesOf(from);
  const needsOf = needsAmong(candidates);
  const choose = chooserAmong(candidates);

  return (file, isJudged) => {
    const uses = disallowedIn(pathListOf(file.program)).filter(({ path }) =>
      isJudged(file, path.node),
    );
    if (uses.length === 0) return undefined;
    const needs = needsOf(uses, ({ start }) => file.positionAt(start));
    return { violations: violationsFor(uses, file), missingFeatures: choose([needs]).features };
  };
}
