import type { ParseOptions } from '../syntax/parse.ts';
import { warnOfUnknownOptions } from '../syntax/unknown-names.ts';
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
  if (typeof source !== 'string') throw new TypeError('rewriteLoops takes the source as a string.');
  warnOfUnknownOptions(options, KEYS);
  const { style } = options;
  if (style !== undefined && !STYLES.includes(style))
    throw new TypeError(
      `\`style\` takes ${STYLES.join(' or ')}, but got ${JSON.stringify(style)}.`,
    );
  checkChoices('kinds', options.kinds, LOOP_KINDS);
  checkChoices('assume', options.assume, ASSUMPTIONS);
}

function checkChoices(option: string, given: unknown, known: readonly unknown[]): void {
  if (given === undefined || (Array.isArray(given) && given.every((each) => known.includes(each))))
    return;
  throw new TypeError(
    `\`${option}\` takes a list of ${known.join(', ')}, but got ${JSON.stringify(given)}.`,
  );
}
