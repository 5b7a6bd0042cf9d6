import { whitelist, type Feature } from '../features/index.ts';
import { finderFor } from '../rules/blacklist.ts';
import { checkerFor, rangeOf } from '../rules/checker.ts';
import { blacklist, type Checker, type Rule } from '../rules/index.ts';

export interface Course {
  /** Undefined allows all syntax. */
  allow: readonly Feature[] | undefined;
  forbid: readonly Rule[];
  require: readonly Rule[];
}

/** All of a course's checks, on one parse of each file. */
export function courseChecker(course: Course): Checker {
  const checkers = [blacklist(course.forbid), requiring(course.require)];
  if (course.allow) checkers.unshift(whitelist(course.allow));
  return checkerFor((file) => checkers.flatMap((checker) => checker.check(file).violations));
}

/** What is missing has no place of its own, so it is reported at the start of the file. */
function requiring(rules: readonly Rule[]): Checker {
  const findIn = finderFor(rules);
  return checkerFor((file) =>
    [...findIn(file)]
      .filter(([, places]) => places.size === 0)
      .map(([{ name, description }]) => ({
        rule: name,
        message: `This exercise asks you to use ${description}.`,
        ...rangeOf({ start: 0, end: 0 }, file),
      })),
  );
}
