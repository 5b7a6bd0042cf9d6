import { median } from '../median.ts';
import type { Shortfalls } from './loop-holders.ts';
import type { FileMeasures } from './measure-file.ts';

export interface Score {
  measure: string;
  value: string;
  target: string;
  /** Undefined where there is no target, or the folder has nothing to measure. */
  met: boolean | undefined;
  /** A line for each thing that counts against the measure. */
  misses: string[];
}

const MOST_TOKENS_PER_LOOP = 40;

/** Holds the measures of a folder against the targets of the exact style. */
export function score(files: FileMeasures[], worseFiles: number, assuming: boolean): Score[] {
  const typescript = files.filter((file) => file.typescript);
  const javascript = files.filter((file) => !file.typescript);
  const helpers = files.flatMap((file) => file.helpers);
  const assigning = helpers
    .filter(({ assigns }) => assigns.length > 0)
    .map(({ place, name, assigns }) => `${place} ${name} assigns ${assigns.join(', ')}`);
  const tokens = median(
    files.filter(({ rewritten }) => rewritten > 0).map((file) => file.tokensAdded / file.rewritten),
  );
  return [
    loopShare('loops rewritten, JavaScript', javascript, 98),
    loopShare('loops rewritten, TypeScript', typescript, 95),
    share('helpers that assign no variable', assigning, helpers.length, assuming ? 92 : 80),
    tailCallShare(files),
    {
      measure: 'tokens added per loop, median over files',
      value: tokens?.toFixed(1) ?? 'none',
      target: `≤ ${MOST_TOKENS_PER_LOOP}`,
      met: tokens === undefined ? undefined : tokens <= MOST_TOKENS_PER_LOOP,
      misses: [],
    },
    typeScore(files, worseFiles),
  ];
}

/** Holds the measures of a folder against the targets of the lesson style. */
export function scoreLesson(files: FileMeasures[], worseFiles: number): Score[] {
  const withLoops = files.filter(({ loops }) => loops > 0);
  const supported = withLoops
    .filter(({ support }) => support.length > 0)
    .map(({ path, support }) => `${path} ${support.join(', ')}`);
  const helpers = files.flatMap((file) => file.helpers);
  const lateBaseCases = helpers
    .filter(({ baseCaseFirst }) => !baseCaseFirst)
    .map(({ place, name }) => `${place} ${name}`);
  const holders = files.flatMap((file) => file.loopHolders);
  const fallingShort = (faultsOf: (holder: Shortfalls) => string[]): string[] =>
    holders
      .filter((holder) => faultsOf(holder).length > 0)
      .map((holder) => `${holder.place} ${faultsOf(holder).join(', ')}`);
  const imperative = fallingShort(({ broken }) => broken.filter((rule) => rule !== 'mutation'));
  const impure = fallingShort(({ broken }) => broken);
  const demanding = fallingShort(({ newFeatures }) => newFeatures);
  return [
    loopShare('loops rewritten', files, 98),
    share('files with no support code', supported, withLoops.length, 98),
    share('helpers that open with their base case', lateBaseCases, helpers.length, 85),
    share('functions with no loop,let,var,reassignment', imperative, holders.length, 92),
    share('functions with no mutation either', impure, holders.length, 50),
    // No target, because a piece that takes the exact form may need more.
    share('functions that need no new feature', demanding, holders.length),
    tailCallShare(files),
    typeScore(files, worseFiles),
  ];
}

function loopShare(measure: string, files: FileMeasures[], least: number): Score {
  const left = files.flatMap((file) => file.loopsLeft).map(({ place }) => place);
  const loops = files.reduce((sum, file) => sum + file.loops, 0);
  return share(measure, left, loops, least);
}

function tailCallShare(files: FileMeasures[]): Score {
  const calls = files.flatMap((file) => file.recursiveCalls);
  const misses = calls
    .filter(({ inTail }) => !inTail)
    .map(({ place, text }) => `${place} is not a tail call: ${text.trim()}`);
  return share('recursive calls in tail position', misses, calls.length, 100);
}

function typeScore(files: FileMeasures[], worseFiles: number): Score {
  const { length } = files.filter((file) => file.typescript);
  return {
    measure: 'TypeScript files that type-check worse',
    value: `${worseFiles} of ${length}`,
    target: '0',
    met: length === 0 ? undefined : worseFiles === 0,
    misses: [],
  };
}

function share(measure: string, misses: string[], whole: number, least?: number): Score {
  const target = least === undefined ? '' : least === 100 ? '100%' : `≥ ${least}%`;
  if (whole === 0) return { measure, value: 'none', target, met: undefined, misses };
  const part = whole - misses.length;
  // Rounded down, so that a near miss never reads as the target.
  const percent = (Math.floor((part * 1000) / whole) / 10).toFixed(1);
  const value = `${percent}% (${part} of ${whole})`;
  const met = least === undefined ? undefined : part * 100 >= least * whole;
  return { measure, value, target, met, misses };
}
