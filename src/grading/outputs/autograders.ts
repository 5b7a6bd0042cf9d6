import { location } from '../../output/wording.ts';
import type { Grade, Result } from '../grades.ts';
import { feedbackOn, remarksOn, type Feedback, type Remark } from './feedback.ts';
import { wasRun } from './statistics.ts';

/** Gradescope's results.json. Its staff see every test, so a hidden one keeps its name. */
export function gradescopeResults(grade: Grade): object {
  const { score, status, reason, results } = grade;
  return {
    score,
    output: summary(feedbackOn(grade)),
    tests: results.map((result) => ({
      name: result.name,
      score: result.points,
      max_score: result.maxPoints,
      // Without it, a check that is worth nothing would show as passed.
      status: result.passed ? 'passed' : 'failed',
      output: detail(result),
      visibility: result.hidden ? 'hidden' : 'visible',
    })),
    extra_data: { status, reason },
  };
}

/** PrairieLearn's results.json. It cannot hide a test, so a hidden one has only its points. */
export function prairieLearnResults(grade: Grade): object {
  const { score, maxScore, status, results } = grade;
  const hidden = results.filter((result) => result.hidden);
  const feedback = feedbackOn(grade);
  const allPass = status === 'graded' && results.every(({ passed }) => passed);
  return {
    // What is not gradable neither earns nor loses anything, and uses up no attempt.
    gradable: status === 'graded' && wasRun(grade),
    score: maxScore > 0 ? score / maxScore : Number(allPass),
    message: summary(feedback),
    tests: results.map((result) => ({
      name: result.hidden ? `Hidden test ${hidden.indexOf(result) + 1}` : result.name,
      points: result.points,
      max_points: result.maxPoints,
      message: result.hidden ? '' : detail(result),
    })),
  };
}

function summary({ lead: { heading, subject, remarks }, caveats, hidden }: Feedback): string {
  const lead = [subject ? `${heading}: ${subject}` : `${heading}.`, ...remarks.map(plainText)];
  return [lead.join('\n'), ...caveats, ...(hidden ? [hidden] : [])].join('\n\n');
}

function detail(result: Result): string {
  const doubt = result.unjudged ? ['This could not be checked automatically.'] : [];
  return [...doubt, ...remarksOn(result).map(plainText)].join('\n');
}

function plainText({ message, hint, place }: Remark): string {
  const where = place ? `${location(place.path, place)}  ` : '';
  return `${where}${message}${hint ? `\n${hint}` : ''}`;
}
