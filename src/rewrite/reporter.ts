import type { Position } from '../syntax/positions.ts';

export const LOOP_KINDS = ['while', 'do-while', 'for', 'for-of', 'for-in'] as const;
export type LoopKind = (typeof LOOP_KINDS)[number];

/** Something said about a loop, at the place of the construct that it is about. */
export interface Remark extends Position {
  code: string;
  message: string;
}

export interface RewrittenLoop extends Position {
  kind: LoopKind;
  outcome: 'rewritten';
  /** The variables that became parameters of the helper. */
  threaded: string[];
  notes: Remark[];
  /** In the lesson style only: what has to be true for the loop to behave as before. */
  assumptions?: Remark[];
}

/** The function that a loop became. Its position and its offsets are in the rewritten code. */
export interface HelperReport extends Position {
  name: string;
  parameters: string[];
  start: number;
  end: number;
  /** The offset just after the brace that opens its body. */
  bodyStart: number;
  /** Where its loop was in the original. */
  loop: Position;
}

export interface SkippedLoop extends Position {
  kind: LoopKind;
  outcome: 'skipped';
  reason: Remark;
}

export type LoopReport = RewrittenLoop | SkippedLoop;

type InFile<Report> = Report & { filename: string | undefined };

/** Collects what happened to each loop, over any number of files. */
export class Reporter {
  readonly loops: InFile<LoopReport>[] = [];

  record(loop: LoopReport, filename?: string): void {
    this.loops.push({ ...loop, filename });
  }

  get rewritten(): InFile<RewrittenLoop>[] {
    return this.loops.filter((loop) => loop.outcome === 'rewritten');
  }

  get skipped(): InFile<SkippedLoop>[] {
    return this.loops.filter((loop) => loop.outcome === 'skipped');
  }
}
