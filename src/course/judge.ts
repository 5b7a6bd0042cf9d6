import type { Feature } from '../features/index.ts';
import { finderFor } from '../rules/blacklist.ts';
import { bySourceOrder, rangeOf, type Violation } from '../rules/checker.ts';
import type { Labels } from '../rules/rule.ts';
import type { SourceFile } from '../syntax/parse.ts';
import type { Checks } from './checks.ts';
import type { Severity } from './config.ts';
import { syntaxJudge } from './judge-syntax.ts';
import type { CourseRule } from './read-rule.ts';

export interface CourseViolation extends Violation, Labels {
  severity: Severity;
}

export interface MatchCount extends Labels {
  rule: string;
  count: number;
}

export interface Verdict {
  /** Warnings alone leave a file valid. */
  status: 'valid' | 'invalid';
  violations: CourseViolation[];
  /** The fewest features to add so that the file's syntax is allowed, where it is not. */
  missingFeatures?: string[];
  /** How often each `query` rule matched, where the file has such rules. */
  matches?: MatchCount[];
  error?: undefined;
}

/** Runs all of the checks on one parse of a file. */
export type Judge = (file: SourceFile) => Verdict;

export function judgeBy(checks: Checks, from: readonly Feature[]): Judge {
  const { level, allow } = checks;
  const limitsSyntax = level !== undefined || allow !== undefined;
  const allowed = [...(level ? [level] : []), ...(allow ?? [])];
  const excessIn = limitsSyntax ? syntaxJudge(allowed, from) : undefined;
  const entries = [...checks.forbid, ...checks.require];
  const findIn = finderFor([...new Set(entries.map(({ rule }) => rule))]);

  return (file) => {
    const excess = excessIn?.(file);
    const outside = excess?.violations ?? [];
    const found = findIn(file);
    const obstacles = obstaclesTo(entries, file);
    const violations = [
      // In place, because a copy would not know which features resolve it.
      ...outside.map((violation) => Object.assign(violation, { severity: 'error' as const })),
      ...obstacles.values(),
      ...checks.forbid.flatMap((entry) =>
        [...(found.get(entry.rule) ?? [])].map((place) => ({
          ...wording(entry, {
            message: place.message ?? entry.rule.message,
            hint: place.hint ?? entry.rule.hint,
          }),
          ...rangeOf(place, file),
        })),
      ),
      ...checks.require
        .filter((entry) => !obstacles.has(entry) && !found.get(entry.rule)?.size)
        .flatMap((entry) => unmetRequirement(entry, file)),
    ].sort(bySourceOrder);

    const status = violations.some(({ severity }) => severity === 'error') ? 'invalid' : 'valid';
    const matches = entries.flatMap(({ name, rule }) =>
      rule.labels ? [{ rule: name, ...rule.labels, count: found.get(rule)?.size ?? 0 }] : [],
    );
    return {
      status,
      violations,
      ...(excess?.missingFeatures ? { missingFeatures: excess.missingFeatures } : {}),
      ...(matches.length > 0 ? { matches } : {}),
    };
  };
}

/** A rule that cannot look, as when its function is missing, must not pass for finding nothing. */
function obstaclesTo(
  entries: readonly CourseRule[],
  file: SourceFile,
): Map<CourseRule, CourseViolation> {
  const obstacles = new Map<CourseRule, CourseViolation>();
  for (const entry of entries) {
    const message = entry.rule.obstacleIn?.(file);
    if (message === undefined) continue;
    const { name: rule, severity } = entry;
    obstacles.set(entry, { rule, message, severity, ...rangeOf({ start: 0, end: 0 }, file) });
  }
  return obstacles;
}

/** What is missing has no place of its own, so it is reported at the start of the file. */
function unmetRequirement(entry: CourseRule, file: SourceFile): CourseViolation[] {
  // The rule's own hint is left out: it says how to do without what is asked for here.
  const asked = `This exercise asks you to use ${entry.rule.description}.`;
  const { suggestion } = entry.rule.labels ?? {};
  const shortfalls = entry.rule.shortfallsIn?.(file) ?? [];
  if (shortfalls.length === 0) {
    return [
      {
        ...wording(entry, { message: asked, hint: suggestion }),
        ...rangeOf({ start: 0, end: 0 }, file),
      },
    ];
  }
  return shortfalls.map(({ message = asked, hint = entry.hint, ...span }) => ({
    // The teacher's message is for the rule as a whole, so it cannot stand in for a piece.
    ...wording(
      { ...entry, hint, message: entry.message && `${entry.message} ${message}` },
      { message },
    ),
    ...rangeOf(span, file),
  }));
}

function wording(
  entry: CourseRule,
  fallback: { message: string; hint?: string | undefined },
): Pick<CourseViolation, 'rule' | 'message' | 'hint' | 'severity' | keyof Labels> {
  const hint = entry.hint ?? fallback.hint;
  return {
    rule: entry.name,
    message: entry.message ?? fallback.message,
    ...(hint === undefined ? {} : { hint }),
    severity: entry.severity,
    ...entry.rule.labels,
  };
}
