import type { ClassReport, Submission } from './class-report.ts';
import type { Student } from './hand-in.ts';
import type { Review, Standard } from './review-file.ts';
import { featuresUsedBy, submissionOf } from './summarise.ts';

/** What the page needs of one hand-in. */
export interface Reviewed
  extends Pick<Student, 'id' | 'name'>, Pick<Submission, 'leftOut' | 'grade'> {
  reviews: readonly Review[];
}

export function assembleReport(
  all: readonly Reviewed[],
  standard: Standard,
  about: Pick<ClassReport, 'title' | 'heldTo' | 'leftOut' | 'skippedLinks'>,
): ClassReport {
  const bearers = new Map<string, number>();
  for (const { name } of all) bearers.set(name, (bearers.get(name) ?? 0) + 1);
  const submissions = all.map(({ id, name, reviews, leftOut = [], grade }): Submission => {
    const named = reviews.map((review) =>
      review.file.path === '' ? { ...review, file: { ...review.file, path: name } } : review,
    );
    return {
      ...submissionOf(bearers.get(name) === 1 ? name : `${name} (${id})`, named),
      ...(leftOut.length > 0 && { leftOut }),
      ...(grade && { grade }),
    };
  });
  const needs = all.flatMap(({ reviews }) => reviews).flatMap((review) => review.needs ?? []);
  const { features, optimal } = standard.suggester.suggest(needs);
  return {
    ...about,
    hasLevel: standard.language !== undefined,
    submissions,
    features: featuresUsedBy(submissions),
    minimalSet: needs.length > 0 ? { features, optimal } : undefined,
  };
}
