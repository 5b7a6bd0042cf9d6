import { Program } from '../analysis/program.ts';
import { regionOf } from '../analysis/region.ts';
import { assertListOf } from './arguments.ts';
import { checkerFor, rangeOf, type Checker } from './checker.ts';
import { startOf } from './findings.ts';
import { searchOf, type Rule } from './rule.ts';

/** Accepts a program in which none of the rules finds anything. */
export function blacklist(rules: readonly Rule[]): Checker {
  assertListOf('rule', rules, "blacklist's argument");
  const distinct = [...new Set(rules)];
  return checkerFor((file) => {
    const region = regionOf(new Program([file]), 'forbid');
    return distinct.flatMap((rule) => {
      const { findings, obstacle } = searchOf(rule)(region);
      if (obstacle !== undefined)
        return [{ rule: rule.name, message: obstacle, ...rangeOf(startOf(region).place, file) }];
      return findings.map(({ place }) => {
        const hint = place.hint ?? rule.hint;
        return {
          rule: rule.name,
          message: place.message ?? rule.message,
          ...(hint === undefined ? {} : { hint }),
          ...rangeOf(place, file),
        };
      });
    });
  });
}
