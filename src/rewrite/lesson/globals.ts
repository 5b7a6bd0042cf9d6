import { escapeWithinScript, isFromClosure } from '../analyse/escape-analysis.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { assume } from '../outcomes.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { isInside } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';

/**
 * Lets a script's top-level variable be threaded like a function's. It keeps its declaration, and
 * gets its last value back when the loop ends. A counter in a loop's head is simply the loop's.
 */
export function threadGlobal(
  variable: Variable,
  sites: readonly LoopSite[],
  analysis: FileAnalysis,
): void {
  const { binding, escapes } = variable;
  if (!binding || escapes?.code !== 'shared-global' || !/^(let|var)$/.test(binding.kind)) return;
  const isSeen =
    binding.references.some(isFromClosure) ||
    analysis.isUsedByOtherScript(binding.name) ||
    escapeWithinScript(binding, analysis) !== undefined;
  const changing = sites.flatMap((site) => {
    const write = binding.references.find(
      ({ writer, identifier }) => writer && isInside(identifier, site.loop),
    );
    return write ? [{ site, write }] : [];
  });
  if (isSeen || changing.length === 0) return;

  const isCounter = binding.declarations.every(({ node }) =>
    changing.some(({ site }) => isInside(node, site.loop)),
  );
  variable.escapes = undefined;
  variable.hasFixedName = variable.keepsAssignments = variable.liveAtExit = !isCounter;
  for (const { site, write } of changing) assume(site, 'own-globals', write.identifier);
}
