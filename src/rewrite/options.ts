import type { ParseOptions } from '../syntax/parse.ts';
import { warnOfUnknownOptions } from '../syntax/unknown-names.ts';
import { listOf } from '../validation/collections.ts';
import { exactly, STRING } from '../validation/scalars.ts';
import { LOOP_KINDS, type LoopKind, type Reporter } from './reporter.ts';

export const ASSUMPTIONS = ['arrays', 'numbers'] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

export const STYLES = ['exact', 'lesson'] as const;
export type RewriteStyle = (typeof STYLES)[number];

export interface RewriteOptions extends ParseOptions {
  /** `exact`, the default, is right for any value. `lesson` reads best, and says what it assumes. */
  style?: RewriteStyle | undefined;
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

const KEYS = Object.keys({
  filename: true,
  packageType: true,
  style: true,
  reporter: true,
  kinds: true,
  stackSafe: true,
  assume: true,
  unsafe: true,
} satisfies Record<keyof RewriteOptions, true>);

/** Callers without a type checker get an error that names the cause, and not a wrong result. */
export function checkOptions(source: unknown, options: RewriteOptions): void {
  STRING.read(source, "rewriteLoops's source");
  // `traceCall` hands over its own options.
  warnOfUnknownOptions(options, KEYS, ['answers']);
  exactly(...STYLES).readIfGiven(options.style, 'style');
  listOf(exactly(...LOOP_KINDS)).readIfGiven(options.kinds, 'kinds');
  listOf(exactly(...ASSUMPTIONS)).readIfGiven(options.assume, 'assume');
}
