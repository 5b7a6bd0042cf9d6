import type { Node } from '../syntax/nodes.ts';
import type { FileAnalysis } from './analyse/file-analysis.ts';
import type { NewNames } from './naming/new-names.ts';
import type { Runtime } from './runtime/runtime.ts';
import type { LoopSite } from './tree/loop-site.ts';
import type { Types } from './tree/types.ts';

/** One function, static block or program of the source, while its loops are rewritten. */
export interface Unit {
  owner: Node;
  /** Its loops, in source order. */
  sites: readonly LoopSite[];
  analysis: FileAnalysis;
  runtime: Runtime;
  /** Absent in JavaScript. */
  types: Types | undefined;
  names: NewNames;
}
