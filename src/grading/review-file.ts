import type { Course, CourseResult } from '../course/course.ts';
import type { Needs, Suggester } from '../features/index.ts';
import { isOtherLanguage } from '../syntax/languages.ts';
import { parse, parseOptionsOf, type FileText } from '../syntax/parse.ts';
import { asSourceError, type SourceProblem } from '../syntax/source-error.ts';
import type { FileReport, Submission } from './class-report.ts';
import { countFeatures } from './count-features.ts';
import { showRewrite } from './show-rewrite.ts';
import { shownText } from '../output/shown-text.ts';

export interface Standard {
  /** Undefined when there is nothing to check for. */
  course: Course | undefined;
  /** The course without its rules, which names what is missing by the built-in features. */
  language: Course | undefined;
  suggester: Suggester;
  /** Copied-in libraries are judged as far as these reach. */
  requiredFunctions?: readonly string[];
}

export interface Review extends Pick<Submission, 'uses' | 'beyond'> {
  file: FileReport;
  needs?: Needs;
}

/** `verdict` is the file's share of its submission's, and undefined if nothing is checked. */
export function reviewFile(
  source: FileText,
  verdict: CourseResult | undefined,
  standard: Standard,
): Review {
  const { path, text } = source;
  const options = parseOptionsOf(source);
  const { course, language, suggester } = standard;
  const verdictOnly = reviewVerdict(source, verdict ?? UNCHECKED);
  if (isOtherLanguage(path, course?.extensions ?? [])) return verdictOnly;

  try {
    const parsed = parse(text, options);
    const beyond = language?.check(parsed).missingFeatures ?? [];
    return {
      file: { ...verdictOnly.file, rewrite: showRewrite(text, options) },
      uses: countFeatures(parsed.program, beyond),
      beyond,
      needs: suggester.needsOf(parsed),
    };
  } catch (thrown) {
    const problem = asSourceError(thrown);
    if (!problem) throw thrown;
    // The verdict is the course's alone.
    return verdict ? verdictOnly : failedReview(path, text, problem.toJSON());
  }
}

type FileVerdict = Pick<FileReport, 'status' | 'violations' | 'error'>;

const UNCHECKED: FileVerdict = { status: 'unchecked', violations: [] };

/** For a file whose features do not count. */
export function reviewVerdict(
  { path, text }: { path: string; text: string | undefined },
  { status, violations, error }: FileVerdict,
  origin: Pick<FileReport, 'isLoaded'> = {},
): Review {
  const file = { path, text: text && shownText(text), status, violations, error, ...origin };
  return { file, uses: {}, beyond: [] };
}

export function failedReview(path: string, text: string | undefined, error: SourceProblem): Review {
  return reviewVerdict({ path, text }, { status: 'error', violations: [], error });
}
