import type { ParseOptions } from '../syntax/parse.ts';
import type { LoopKind, Reporter } from './reporter.ts';

export const ASSUMPTIONS = ['arrays', 'numbers'] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

export interface RewriteOptions extends ParseOptions {
  reporter?: Reporter | undefined;
  /** The kinds of loop to rewrite, all by default. Other loops are neither changed nor reported. */
  kinds?: readonly LoopKind[] | undefined;
  /** Makes output that runs any number of iterations on an engine without tail calls. */
  stackSafe?: boolean | undefined;
  /** Vouches that `for…of` walks arrays, or that `++` and `--` act on numbers. */
  assume?: readonly Assumption[] | undefined;
  /** Also rewrites loops with `await` or `yield`, whose timing can change. */
  unsafe?: boolean | undefined;
}
