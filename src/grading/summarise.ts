import { levels } from '../features/index.ts';
import type { FeatureUse, Status, Submission } from './class-report.ts';
import type { Review } from './review-file.ts';

/** A submission is as good as its worst file. */
const WORST_FIRST: readonly Status[] = ['error', 'invalid', 'unchecked', 'valid'];

export function submissionOf(name: string, reviews: readonly Review[]): Submission {
  const files = reviews.map(({ file }) => file);
  const uses: Submission['uses'] = {};
  for (const [feature, times] of reviews.flatMap((review) => Object.entries(review.uses))) {
    uses[feature] = (uses[feature] ?? 0) + times;
  }
  return {
    name,
    status: WORST_FIRST.find((status) => files.some((file) => file.status === status)) ?? 'empty',
    files,
    uses,
    beyond: [...new Set(reviews.flatMap(({ beyond }) => beyond))],
  };
}

/** First those beyond the level, the most widespread first; then in the order of teaching. */
export function featuresUsedBy(submissions: readonly Submission[]): FeatureUse[] {
  const taught = Object.values(levels).flatMap(({ adds }) => adds);
  return taught
    .filter(({ name }) => submissions.some(({ uses }) => name in uses))
    .map(({ name, description }) => ({
      name,
      description,
      beyondIn: submissions.filter(({ beyond }) => beyond.includes(name)).length,
    }))
    .sort((a, b) => b.beyondIn - a.beyondIn);
}
