import type { CourseResult } from '../course/course.ts';
import type { SourceProblem } from '../syntax/source-error.ts';
import type { HandedFile, HandIn } from './hand-in.ts';
import { judgeHandIn, type Judged } from './judge-hand-in.ts';
import {
  failedReview,
  reviewFile,
  reviewVerdict,
  type Review,
  type Standard,
} from './review-file.ts';

/**
 * Judges a hand-in as one program, unless that has been done. Its features and rewrites are those
 * of the student's own files. Paths start at the top of the hand-in.
 */
export function reviewHandIn(handIn: HandIn, standard: Standard, judged?: Judged): Review[] {
  const { course, requiredFunctions } = standard;
  const { folder = '.' } = handIn;
  function reviewOwn(file: HandedFile, verdict?: CourseResult): Review {
    // Overrides go by where the file lies.
    const review = reviewFile({ ...file, path: `${folder}/${file.path}` }, verdict, standard);
    return { ...review, file: { ...review.file, path: file.path } };
  }

  if (!course) {
    const own = handIn.files.filter(({ role }) => role === 'own');
    return [...own.map((file) => reviewOwn(file)), ...unreadIn(handIn)];
  }
  const { files } = judged ?? judgeHandIn(handIn, course, { folder, requiredFunctions });
  const places = new Map(handIn.files.map(({ path }, place) => [path, place]));
  const given = files
    .filter(({ role }) => role === 'own' || role === 'loader')
    .sort((a, b) => (places.get(a.path) ?? 0) - (places.get(b.path) ?? 0));
  return [
    ...given.map((file) =>
      file.role === 'own'
        ? reviewOwn(file, file.result)
        : reviewVerdict(file, file.result, { isLoaded: false }),
    ),
    ...unreadIn(handIn),
    ...files
      .filter((file) => !given.includes(file))
      .map((file) => reviewVerdict(file, file.result, { isLoaded: true })),
  ];
}

/** For a hand-in that could not be judged at all, as when it does not fit in the heap. */
export function failedReviews(handIn: HandIn, error: SourceProblem): Review[] {
  const given = handIn.files.filter(({ role }) => role === 'own' || role === 'loader');
  const paths = given.length > 0 ? given.map(({ path }) => path) : [''];
  return [...paths.map((path) => failedReview(path, undefined, error)), ...unreadIn(handIn)];
}

/** A refusal is of the hand-in as a whole, and so has the empty path. */
function unreadIn({ unreadable, refusal }: HandIn): Review[] {
  const refused = refusal ? [{ path: '', error: { code: 'archive', message: refusal } }] : [];
  return [...unreadable, ...refused].map(({ path, error }) => failedReview(path, undefined, error));
}
