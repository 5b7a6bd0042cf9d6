import { Program } from '../../analysis/program.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import type { Position } from '../../syntax/positions.ts';
import { BUILT_NAME, usesBeyond } from './library-rule.ts';

type Place = Position & { path?: string };

/** It is small, and survives JSON. */
export type LibraryNeeds = { entry: string | undefined; place: Place }[];

export interface LibrarySet {
  /** In alphabetical order, or null if no list accepts the code. */
  library: string[] | null;
  /** For each entry, the first place that needs it. */
  evidence: Record<string, Place>;
  uncovered: (Place & { message: string })[];
}

/** The files are one program. */
export function libraryNeedsOf(...files: SourceFile[]): LibraryNeeds {
  const program = new Program(files);
  return usesBeyond(new Set(), program)
    .sort((a, b) => a.node.start - b.node.start)
    .map(({ node, entry }) => ({
      entry,
      place: {
        path: program.fileOf(node).filename,
        ...program.fileOf(node).positionAt(node.start),
      },
    }));
}

/** The list that allows least, and still accepts each file. */
export function smallestLibrary(files: readonly LibraryNeeds[]): LibrarySet {
  const needs = files.flat();
  const uncovered = needs.flatMap(({ entry, place }) =>
    entry ? [] : { ...place, message: BUILT_NAME },
  );
  if (uncovered.length > 0) return { library: null, evidence: {}, uncovered };
  const firsts = new Map(needs.toReversed().map(({ entry = '', place }) => [entry, place]));
  const entries = [...firsts.keys()];
  const needed = [...firsts]
    .filter(([entry]) => !entries.some((other) => entry.startsWith(`${other}.`)))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    library: needed.map(([entry]) => entry),
    evidence: Object.fromEntries(needed),
    uncovered,
  };
}
