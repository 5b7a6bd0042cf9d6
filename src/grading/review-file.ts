import type { Course } from '../course/course.ts';
import type { Needs, Suggester } from '../features/index.ts';
import { isOtherLanguage } from '../syntax/languages.ts';
import { parse, parseOptionsOf, type FileText } from '../syntax/parse.ts';
import { asSourceError, type SourceProblem } from '../syntax/source-error.ts';
import type { FileReport, Submission } from './class-report.ts';
import { countFeatures } from './count-features.ts';
import { showRewrite } from './show-rewrite.ts';
import { shownText } from './shown-text.ts';

export interface Standard {
  /** Undefined when there is nothing to check for. */
  course: Course | undefined;
  /** The course without its rules, which names what is missing by the built-in features. */
  language: Course | undefined;
  suggester: Suggester;
}

export interface Review extends Pick<Submission, 'uses' | 'beyond'> {
  file: FileReport;
  needs?: Needs;
}

export function reviewFile(source: FileText, standard: Standard): Review {
  const { path, text } = source;
  const options = parseOptionsOf(source);
  const { course, language, suggester } = standard;
  const { status, violations, error } = course?.check(text, options) ?? UNCHECKED;
  const file: FileReport = { path, text: shownText(text), status, violations, error };
  const verdictOnly = { file, uses: {}, beyond: [] };
  if (isOtherLanguage(path, course?.extensions ?? [])) return verdictOnly;

  try {
    const parsed = parse(text, options);
    const beyond = language?.check(parsed).missingFeatures ?? [];
    return {
      file: { ...file, rewrite: showRewrite(text, options) },
      uses: countFeatures(parsed.program, beyond),
      beyond,
      needs: suggester.needsOf(parsed),
    };
  } catch (thrown) {
    const problem = asSourceError(thrown);
    if (!problem) throw thrown;
    // The verdict is the course's alone.
    return course ? verdictOnly : failedReview(path, text, problem.toJSON());
  }
}

const UNCHECKED: Pick<FileReport, 'status' | 'violations' | 'error'> = {
  status: 'unchecked',
  violations: [],
};

export function failedReview(path: string, text: string | undefined, error: SourceProblem): Review {
  const file: FileReport = {
    path,
    text: text && shownText(text),
    status: 'error',
    violations: [],
    error,
  };
  return { file, uses: {}, beyond: [] };
}
