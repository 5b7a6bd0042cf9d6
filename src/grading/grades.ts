import type { CourseViolation } from '../course/judge.ts';
import type { SourceProblem } from '../syntax/source-error.ts';
import type { HandIn, Platform, Student } from './hand-in.ts';

/** `needs-review` has a score too: what was earned by all that could be judged. */
export type GradeStatus = 'graded' | 'needs-review' | 'no-code';

/** What one entry of the config, or one test in a file, came to. */
export interface Result {
  /** The same for every student, and unlike the name of any other result. */
  name: string;
  kind: 'language' | 'forbid' | 'require' | 'test';
  passed: boolean;
  points: number;
  maxPoints: number;
  /** Why it did not pass. For the teacher alone if the result is hidden. */
  message?: string | undefined;
  /** Failing it makes the score 0. */
  gate?: true | undefined;
  /** A student sees its points, and neither its name nor its message. */
  hidden?: true | undefined;
  /** The tool could not tell, so a person must. */
  unjudged?: true | undefined;
  /** Where a rule is broken: the first few places. */
  violations?: (CourseViolation & { path: string })[] | undefined;
}

export interface Grade extends Student, Pick<HandIn, 'leftOut'> {
  status: GradeStatus;
  /** A sentence: why it has no code, needs review, does not parse, or fell at a gate. */
  reason?: string | undefined;
  score: number;
  maxScore: number;
  /** The paths of the files that were judged. */
  files: string[];
  /** The files that could not be judged, mostly because they do not parse. They earn nothing. */
  errors: (SourceProblem & { path: string })[];
  /** In the order of the config, and as many for every student. */
  results: Result[];
}

export interface GradedClass {
  /** The name of the download. */
  title: string;
  platform: Platform;
  submissions: Grade[];
}
