import type { Program } from '../analysis/program.ts';
import { candidatesOf, chooserAmong } from '../features/choose.ts';
import { disallowedBy } from '../features/disallowed.ts';
import { levels, type Feature } from '../features/index.ts';
import { divided, isPart, without } from '../features/parts.ts';
import { needsAmong } from '../features/needs.ts';
import { violationsFor } from '../features/whitelist.ts';
import type { Violation } from '../rules/checker.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf } from '../syntax/paths.ts';
import type { Layer } from './settings.ts';

export interface Excess {
  violations: Violation[];
  /** Null if no set of the features would do. */
  missingFeatures: string[] | null;
}

export type SyntaxJudge = (file: SourceFile, isJudged: Program['isJudged']) => Excess | undefined;

/**
 * Returns a function that gives a file's syntax beyond what the layers allow, if it has any, and the
 * fewest of `from` that would allow it. Unlike a whitelist, it throws when it cannot get through the file.
 */
export function syntaxJudge(layers: readonly Layer[], from: readonly Feature[]): SyntaxJudge {
  const disallowedIn = disallowedBy(allowedBy(layers));
  // Where a course has divided a feature, what is missing is one of its parts.
  const named = layers.flatMap(({ allow = [], except }) => [...allow, ...except]).filter(isPart);
  const candidates = candidatesOf(
    divided(from, ({ name }) => named.some(({ whole }) => whole === name)),
  );
  const parts = candidates.filter(isPart);
  const needsOf = needsAmong(candidates);
  const choose = chooserAmong(candidates);

  return (file, isJudged) => {
    const uses = disallowedIn(pathListOf(file.program)).filter(({ path }) =>
      isJudged(file, path.node),
    );
    if (uses.length === 0) return undefined;
    const needs = needsOf(uses, ({ start }) => file.positionAt(start));
    return {
      violations: violationsFor(uses, file, parts),
      missingFeatures: choose([needs]).features,
    };
  };
}

/** The last level, and then each layer in turn, so that a later `allow` lifts an earlier `except`. */
function allowedBy(layers: readonly Layer[]): Feature[] {
  const { level } = layers.findLast((layer) => layer.level) ?? {};
  const first = layers.find(({ allow, except }) => allow !== undefined || except.length > 0);
  const start = level ? [level] : first?.allow ? [] : [levels.full];
  return layers.reduce<Feature[]>((allowed, { allow = [], except }) => {
    const wider = [...allowed, ...allow];
    return except.length > 0 ? [without(wider, except)] : wider;
  }, start);
}
