import type { Colours } from '../../output/colours.ts';
import { printable } from '../../output/printable.ts';
import { location } from '../../output/wording.ts';
import type { Grade, Result } from '../grades.ts';
import { outOf } from './statistics.ts';

/** One hand-in, result by result, for the teacher: hidden tests are shown too. */
export function gradeDetails(grade: Grade, colours: Colours): string[] {
  const { score, maxScore, status, reason, results, leftOut } = grade;
  const width = Math.max(
    ...results.map(({ points, maxPoints }) => outOf(points, maxPoints).length),
  );
  const lines = results.flatMap((result) => {
    const { passed, unjudged, points, maxPoints, name, hidden } = result;
    const mark = passed
      ? colours.green('pass')
      : unjudged
        ? colours.yellow('  ? ')
        : colours.red('FAIL');
    const title = printable(`${name}${hidden ? ' (hidden)' : ''}`);
    const why = result.message === reason ? [] : explanationOf(result);
    return [
      `${mark}  ${outOf(points, maxPoints).padStart(width)}  ${title}`,
      ...why.map((line) => ' '.repeat(width + 8) + printable(line)),
    ];
  });
  return [
    ...lines,
    ...leftOut.map((file) => colours.dim(printable(`Left out: ${file.path} ${file.reason}.`))),
    ...(reason?.split('\n').map(printable) ?? []),
    colours.bold(
      `Score: ${outOf(score, maxScore)}${status === 'needs-review' ? ', to review' : ''}`,
    ),
  ];
}

function explanationOf({ message, violations: [first] = [] }: Result): string[] {
  const place = first ? `${location(first.path, first)}  ` : '';
  return message === undefined ? [] : `${place}${message}`.split('\n');
}
