import type { Root } from '../syntax/nodes.ts';
import type { FileAnalysis } from './analyse/file-analysis.ts';
import type { LoopSite } from './tree/loop-site.ts';

/** Top-level statements that are rewritten and printed together, and the loops to rewrite in them. */
export interface Part {
  program: Root;
  sites: LoopSite[];
}

/**
 * Each top-level statement is a part of its own, so that its new tree can be dropped as soon as it
 * is printed. A loop at the top level can change any statement, and makes the file one part.
 */
export function partsWithLoops(all: LoopSite[], { source, ancestorsOf }: FileAnalysis): Part[] {
  const { program } = source;
  const sites = all.filter(({ kept }) => !kept);
  if (sites.some(({ owner }) => owner === program)) return [{ program, sites }];

  const parts: Part[] = [];
  for (const site of sites) {
    const statement = ancestorsOf(site.loop).at(-2) ?? site.loop;
    const last = parts.at(-1);
    if (last?.program.body[0] === statement) {
      last.sites.push(site);
      continue;
    }
    const { start, end } = statement;
    const { type, sourceType } = program;
    parts.push({ program: { type, sourceType, start, end, body: [statement] }, sites: [site] });
  }
  return parts;
}
