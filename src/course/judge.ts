import type { Program } from '../analysis/program.ts';
import { regionOf, type Purpose, type Region } from '../analysis/region.ts';
import { rangeOf, type Violation } from '../rules/checker.ts';
import { startOf, type Finding, type Outcome } from '../rules/findings.ts';
import { frameOf } from '../rules/frame.ts';
import { searchOf, type Labels, type Rule } from '../rules/rule.ts';
import type { SourceFile } from '../syntax/parse.ts';
import type { Checks } from './checks.ts';
import type { Severity } from './config.ts';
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

/** What the rules say of one file. */
export interface Remarks {
  violations: CourseViolation[];
  matches: MatchCount[];
}

/** Asks each rule once, of all the files that it is for. Nothing is missed in an incomplete program. */
export function judgeRules(
  program: Program,
  checks: ReadonlyMap<SourceFile, Checks>,
  isComplete = true,
): Map<SourceFile, Remarks> {
  const remarks = new Map(
    program.files.map((file): [SourceFile, Remarks] => [file, { violations: [], matches: [] }]),
  );
  for (const purpose of ['forbid', 'require'] as const) {
    for (const entry of new Set([...checks.values()].flatMap((each) => each[purpose]))) {
      const files = program.files.filter((file) => checks.get(file)?.[purpose].includes(entry));
      // To move a function into a file that is imported does not lose it.
      const looksFurther = purpose === 'require' && !entry.rule.extensions;
      const region = regionOf(
        program,
        purpose,
        looksFurther ? program.modules.withLoaded(files) : files,
      );
      const outcome = searchOf(entry.rule)(region);
      const mayBeElsewhere =
        !isComplete && (purpose === 'require' || outcome.obstacle !== undefined);
      for (const { file, violation } of mayBeElsewhere
        ? []
        : violationsOf(entry, purpose, outcome, region)) {
        const isPermitted =
          purpose === 'forbid' &&
          !files.includes(file) &&
          checks.get(file)?.permit.includes(entry.name);
        ENTRIES.set(violation, { rule: entry.rule, purpose, isLanguage: entry.isLanguage });
        if (!isPermitted) remarks.get(file)?.violations.push(violation);
      }
      const { labels } = entry.rule;
      for (const file of labels ? files : []) {
        const count = outcome.findings.filter((finding) => finding.file === file).length;
        remarks.get(file)?.matches.push({ rule: entry.name, ...labels, count });
      }
    }
  }
  return remarks;
}

const ENTRIES = new WeakMap<CourseViolation, Broken>();

interface Broken {
  rule: Rule;
  purpose: Purpose;
  isLanguage: boolean | undefined;
}

/** The rule that a violation breaks. Its name would not tell, since two may have the same. */
export function ruleBrokenBy(violation: CourseViolation): Broken | undefined {
  return ENTRIES.get(violation);
}

interface Located {
  file: SourceFile;
  violation: CourseViolation;
}

function violationsOf(
  entry: CourseRule,
  purpose: Purpose,
  { findings, shortfalls, obstacle, home }: Outcome,
  region: Region,
): Located[] {
  const { name, severity, rule } = entry;
  const at = (
    { file, place }: Finding,
    message: string,
    hint: string | undefined,
    labels = rule.labels,
  ): Located => ({
    file,
    violation: {
      rule: name,
      message,
      ...(hint === undefined ? {} : { hint }),
      severity,
      ...labels,
      ...rangeOf(place, file),
    },
  });

  // A rule that cannot look, as when its function is missing, must not pass for finding nothing.
  if (obstacle !== undefined) return [at(startOf(region), obstacle, undefined, {})];
  if (purpose === 'forbid') {
    return findings.map((finding) =>
      at(
        finding,
        entry.message ?? finding.place.message ?? rule.message,
        entry.hint ?? finding.place.hint ?? rule.hint,
      ),
    );
  }
  if (findings.length > 0) return [];

  // The rule's own hint is left out: it says how to do without what is asked for here.
  const asked = frameOf(rule).asksFor(rule.description);
  const pieces = shortfalls?.() ?? [];
  if (pieces.length === 0)
    return [
      at(startOf(home ?? region), entry.message ?? asked, entry.hint ?? rule.labels?.suggestion),
    ];
  return pieces.map((piece) => {
    const { message = asked, hint = entry.hint } = piece.place;
    // The teacher's message is for the rule as a whole, so it cannot stand in for a piece.
    return at(piece, entry.message ? `${entry.message} ${message}` : message, hint);
  });
}
