import type { Snapshot } from './engine.ts';
import type { Answer } from './guest.ts';

/** What of a job decides where it can start. */
interface Job {
  scripts: readonly string[];
  sharedScripts?: number;
  fuel: number;
  answer?: Answer;
}

/** The state of an engine that has run some scripts, and nothing else. */
export interface Checkpoint {
  scripts: readonly string[];
  hasHost: boolean;
  usedFuel: number;
  snapshot: Snapshot;
}

/** Each takes a megabyte or a few. */
const MOST_KEPT = 8;

/** Keeps those that were used last. */
export class Checkpoints {
  private kept: Checkpoint[] = [];

  /** The one that spares the job the most scripts. */
  bestFor(job: Job): Checkpoint | undefined {
    const fitting = this.kept.filter((checkpoint) => fits(checkpoint, job));
    this.kept = [...fitting, ...this.kept.filter((checkpoint) => !fitting.includes(checkpoint))];
    return fitting.toSorted((a, b) => b.scripts.length - a.scripts.length)[0];
  }

  add(checkpoint: Checkpoint): void {
    this.kept = [checkpoint, ...this.kept].slice(0, MOST_KEPT);
  }
}

function fits({ scripts, hasHost, usedFuel }: Checkpoint, job: Job): boolean {
  return (
    hasHost === (job.answer !== undefined) &&
    usedFuel <= job.fuel &&
    scripts.length <= (job.sharedScripts ?? 1) &&
    scripts.every((script, index) => script === job.scripts[index])
  );
}
