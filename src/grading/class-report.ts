import type { CourseViolation } from '../course/judge.ts';
import type { FeatureSet } from '../features/choose.ts';
import type { Hunk } from '../output/hunks.ts';
import type { LoopReport } from '../rewrite/reporter.ts';
import type { SourceProblem } from '../syntax/source-error.ts';
import type { Grade } from './grades.ts';

/** All that the page shows. It travels there as JSON. */
export interface ClassReport {
  title: string;
  /** The config and flags that the class was held to. Empty if nothing was checked. */
  heldTo: string[];
  /** Whether a level or a list of features limits the syntax. */
  hasLevel: boolean;
  submissions: Submission[];
  /** The features in use: first those beyond the level, the most widespread first. */
  features: FeatureUse[];
  /** Absent if no file could be analysed. */
  minimalSet?: Pick<FeatureSet, 'features' | 'optimal'>;
  /** Files that belong to no submission. */
  leftOut: string[];
  skippedLinks?: string[];
}

/** `check`'s three, and two for where it has nothing to say. */
export type Status = 'valid' | 'invalid' | 'error' | 'empty' | 'unchecked';

export interface Submission {
  name: string;
  status: Status;
  files: FileReport[];
  /** How often it uses each feature. */
  uses: Record<string, number>;
  /** The features that it uses beyond its level. */
  beyond: string[];
  /** Absent unless the class was graded. */
  grade?: Grade | undefined;
  /** What was handed in but not judged, such as a copied-in library. */
  leftOut?: { path: string; reason: string }[] | undefined;
}

export interface FileReport {
  path: string;
  status: Exclude<Status, 'empty'>;
  /** Absent if the file could not be read. */
  text?: string | undefined;
  error?: SourceProblem | undefined;
  violations: CourseViolation[];
  /** Whether it was read only because the code loads it. */
  isLoaded?: boolean;
  /** Absent if the file has no loop. */
  rewrite?: Rewrite | undefined;
}

export type Rewrite = { code: string; hunks: Hunk[]; loops: LoopReport[] } | { obstacle: string };

export interface FeatureUse {
  name: string;
  description: string;
  /** The number of submissions that use it beyond their level. */
  beyondIn: number;
}
