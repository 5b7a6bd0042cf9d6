import { median } from '../median.ts';
import type { FileMeasures } from './measure-file.ts';

export interface Score {
  measure: string;
  value: string;
  target: string;
  /** Undefined where the folder has nothing to measure. */
  met: boolean | undefined;
}

const MOST_TOKENS_PER_LOOP = 40;

/** Holds the measures of a folder against their targets. */
export function score(files: FileMeasures[], worseFiles: number, assuming: boolean): Score[] {
  const typescript = files.filter((file) => file.typescript);
  const javascript = files.filter((file) => !file.typescript);
  const helpers = files.flatMap((file) => file.helpers);
  const calls = files.flatMap((file) => file.recursiveCalls);
  const pure = helpers.filter(({ assigns }) => assigns.length === 0);
  const inTail = calls.filter((call) => call.inTail);
  const tokens = median(
    files.filter(({ rewritten }) => rewritten > 0).map((file) => file.tokensAdded / file.rewritten),
  );
  return [
    loopShare('loops rewritten, JavaScript', javascript, 98),
    loopShare('loops rewritten, TypeScript', typescript, 95),
    share('helpers that assign no variable', pure.length, helpers.length, assuming ? 92 : 80),
    share('recursive calls in tail position', inTail.length, calls.length, 100),
    {
      measure: 'tokens added per loop, median over files',
      value: tokens?.toFixed(1) ?? 'none',
      target: `≤ ${MOST_TOKENS_PER_LOOP}`,
      met: tokens === undefined ? undefined : tokens <= MOST_TOKENS_PER_LOOP,
    },
    {
      measure: 'TypeScript files that type-check worse',
      value: `${worseFiles} of ${typescript.length}`,
      target: '0',
      met: typescript.length === 0 ? undefined : worseFiles === 0,
    },
  ];
}

function loopShare(measure: string, files: FileMeasures[], least: number): Score {
  const total = (key: 'loops' | 'rewritten'): number =>
    files.reduce((sum, file) => sum + file[key], 0);
  return share(measure, total('rewritten'), total('loops'), least);
}

function share(measure: string, part: number, whole: number, least: number): Score {
  const target = least === 100 ? '100%' : `≥ ${least}%`;
  if (whole === 0) return { measure, value: 'none', target, met: undefined };
  // Rounded down, so that a near miss never reads as the target.
  const percent = (Math.floor((part * 1000) / whole) / 10).toFixed(1);
  const value = `${percent}% (${part} of ${whole})`;
  return { measure, value, target, met: part * 100 >= least * whole };
}
