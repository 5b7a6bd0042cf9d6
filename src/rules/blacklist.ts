import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf } from '../syntax/paths.ts';
import { assertListOf } from './arguments.ts';
import { checkerFor, rangeOf, type Checker } from './checker.ts';
import { indexByType } from './matcher.ts';
import type { Place, Rule } from './rule.ts';

/** Accepts a program in which none of the rules finds anything. */
export function blacklist(rules: readonly Rule[]): Checker {
  assertListOf('rule', rules, "blacklist's argument");
  const findIn = finderFor(rules);
  return checkerFor((file) =>
    [...findIn(file)].flatMap(([{ name, message, hint, obstacleIn }, places]) => {
      const obstacle = obstacleIn?.(file);
      if (obstacle !== undefined) {
        return [{ rule: name, message: obstacle, ...rangeOf({ start: 0, end: 0 }, file) }];
      }
      return [...places].map((place) => {
        const advice = place.hint ?? hint;
        return {
          rule: name,
          message: place.message ?? message,
          ...(advice === undefined ? {} : { hint: advice }),
          ...rangeOf(place, file),
        };
      });
    }),
  );
}

/** Returns a function that gives the places each rule finds in a file, from one shared walk. */
export function finderFor(rules: readonly Rule[]): (file: SourceFile) => Map<Rule, Set<Place>> {
  const rulesAt = indexByType(rules);
  const needsWalk = rules.some(({ matchers }) => matchers.length > 0);
  return (file) => {
    const found = new Map(rules.map((rule) => [rule, new Set(rule.find?.(file))]));
    if (needsWalk) {
      for (const path of pathListOf(file.program)) {
        for (const rule of rulesAt(path)) found.get(rule)?.add(path.node);
      }
    }
    return found;
  };
}
