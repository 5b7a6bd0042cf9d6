import { indexByType } from '../rules/matcher.ts';
import type { Path } from '../syntax/paths.ts';
import { constructsAt } from './classify.ts';
import type { Feature } from './feature.ts';
import { formsAt } from './forms.ts';

/** A node, and those of its constructs, or forms of them, that are not allowed. */
export interface Use {
  path: Path;
  constructs: readonly string[];
}

/** Returns a function that finds what a tree uses beyond these features, parents first. */
export function disallowedBy(allowed: readonly Feature[]): (paths: readonly Path[]) => Use[] {
  const listed = new Set(allowed.flatMap((feature) => [...feature.constructs]));
  const isMissing = (construct: string): boolean => !listed.has(construct);
  const matching = indexByType(allowed);
  return (paths) => {
    const uses: Use[] = [];
    for (const path of paths) {
      const used = constructsAt(path);
      // Most nodes have none.
      if (used.length === 0) continue;
      if (!used.some(isMissing) || matching(path).length > 0) continue;
      const forms = used.filter(isMissing).flatMap((construct) => formsAt(construct, path));
      if (forms.some(isMissing)) uses.push({ path, constructs: forms.filter(isMissing) });
    }
    return uses;
  };
}
