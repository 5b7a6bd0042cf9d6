import type { Position } from '../../syntax/positions.ts';

export type Verdict = 'same' | 'different' | 'inconclusive';

export interface Reason {
  code:
    | 'never-ends'
    | 'limit'
    | 'missing-import'
    | 'unlike-node'
    | 'cannot-run'
    | 'no-sandbox'
    | 'broken-assumption'
    | 'not-reached';
  message: string;
}

export interface Difference {
  /** Code that shows it, shrunk. Empty if loading the program does. */
  input: string;
  /** The first thing each version does that the other does not. */
  before: string;
  after: string;
  seed: number;
}

export type FunctionVerdict = { name: string } & Position &
  (
    | { verdict: 'same'; runs: number }
    | ({ verdict: 'different' } & Difference)
    | { verdict: 'inconclusive'; reason: Reason }
  );

export interface Verification {
  verdict: Verdict;
  /** Those that changed, with their positions in the original. */
  functions: FunctionVerdict[];
}

export function verificationOf(functions: FunctionVerdict[]): Verification {
  const worst = (['different', 'inconclusive'] as const).find((verdict) =>
    functions.some((item) => item.verdict === verdict),
  );
  return { verdict: worst ?? 'same', functions };
}
