import { resolve } from 'node:path';
import type { Course, CourseResult } from '../../course/index.ts';
import type { MatchCount, Verdict } from '../../course/judge.ts';
import { forbidsLoop } from '../../features/loops.ts';
import type { Colours } from '../../output/colours.ts';
import { framedFindings } from '../../output/findings.ts';
import { printable } from '../../output/printable.ts';
import { count } from '../../output/wording.ts';
import { parseOptionsOf } from '../../syntax/parse.ts';
import type { InputOptions } from '../files/find-inputs.ts';
import { processInputs, type Job } from '../files/process-inputs.ts';
import { checkTogether, jobFor as programJobFor } from './check-together.ts';
import { chosenConfig, type ChosenConfig } from './chosen-config.ts';
import { courseFrom, type CourseFlags } from './course-from-flags.ts';
import { reportFailure } from './failed-files.ts';
import type { ReportFormat } from './report-formats.ts';
import type { Format, Terminal } from './terminal.ts';
import { workersFor } from './worker-jobs.ts';

export interface CheckFlags extends CourseFlags, InputOptions {
  format: Format | ReportFormat;
  refuseLinks?: boolean;
  together?: boolean;
  watch?: boolean;
}

export type Entry = { path: string } & CourseResult;

export interface Setup {
  flags: CheckFlags;
  config: ChosenConfig;
  course: Course;
}

/** Hints take a rewrite. A student has fewer files, and a teacher with a class does not read them. */
const MOST_FILES_WITH_HINTS = 50;

/** @throws {ConfigError | UsageError} */
export function setupFor(flags: CheckFlags): Setup {
  const config = chosenConfig(flags);
  return { flags, config, course: courseFrom(flags, config) };
}

/** Yields each file's result. As text, it has then been printed. */
export async function* checkFiles(
  paths: readonly string[],
  setup: Setup,
  terminal: Terminal,
): AsyncGenerator<Entry> {
  const { flags, config, course } = setup;
  const { results, messages } = terminal;
  // `check .` also finds a JS or TS config, which is the teacher's code.
  const configs = [config.path ?? [], config.bases].flat().map((path) => resolve(path));
  const isExempt = (path: string): boolean =>
    configs.includes(resolve(path)) || course.ignores(path);
  const workers = workersFor(flags.together ? 'check --together' : 'check', flags, config);
  const options = { ...flags, extensions: course.extensions, workers, isExempt };
  let files = 0;
  const observer = { ...terminal, found: (inputs: number): number => (files = inputs) };
  const outcomes = flags.together
    ? checkTogether(paths, programJobFor(flags, course), options, observer)
    : processInputs(paths, jobFor(flags, course), options, observer);

  for await (const file of outcomes) {
    // A file that is ignored is still judged once the program loads it.
    if (!flags.together && isExempt(file.path)) continue;
    if ('error' in file || file.result.error) {
      const { error } = 'error' in file ? file : file.result;
      if (error) yield { ...reportFailure({ ...file, error }, messages), violations: [] };
      continue;
    }
    const entry = { path: file.path, ...file.result };
    if (files <= MOST_FILES_WITH_HINTS && entry.violations.some(forbidsLoop)) {
      const { withLoopHints } = await import('../../output/loop-hints.ts');
      entry.violations = withLoopHints(entry.violations, file, course.hints);
    }
    if (flags.format === 'text') results.writeLines(verdictLines(file, entry, results.colours));
    yield entry;
  }
}

export function jobFor(flags: CheckFlags, course = setupFor(flags).course): Job<CourseResult> {
  return (source) => course.check(source.text, parseOptionsOf(source));
}

function verdictLines(
  file: { path: string; text: string | undefined },
  { violations, missingFeatures, matches = [] }: Verdict,
  colours: Colours,
): string[] {
  const findings = violations.map(
    ({ rule, message, severity, hint, hints, line, column, endLine, endColumn }) => ({
      code: rule,
      message: severity === 'warning' ? `Warning: ${message}` : message,
      hint,
      hints,
      line,
      column,
      endLine,
      endColumn,
    }),
  );
  return [
    ...framedFindings(file, findings, colours),
    ...remedy(file.path, missingFeatures),
    ...matches.flatMap((each) => tally(file.path, each)),
  ];
}

function remedy(path: string, missing: string[] | undefined): string[] {
  if (!missing) return [];
  const needed = `${count(missing.length, 'more feature')}: ${missing.join(', ')}`;
  return [printable(`${path}: its syntax would pass with ${needed}.`)];
}

function tally(path: string, { rule, count: times, category, priority }: MatchCount): string[] {
  if (times === 0) return [];
  const labels = [category ?? [], priority === undefined ? [] : `priority ${priority}`].flat();
  const about = labels.length > 0 ? ` (${labels.join(', ')})` : '';
  return [printable(`${path}: ${rule}${about} matched ${count(times, 'time')}.`)];
}
