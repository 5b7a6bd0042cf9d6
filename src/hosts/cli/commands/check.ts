import { resolve } from 'node:path';
import type { CourseResult, CourseViolation } from '../../../course/index.ts';
import type { MatchCount, Verdict } from '../../../course/judge.ts';
import { isLoopFeature } from '../../../features/loops.ts';
import { STANDARD_INPUT, type InputOptions } from '../../files/find-inputs.ts';
import { processInputs, type Job } from '../../files/process-inputs.ts';
import { shownPath } from '../../files/read-source.ts';
import type { Colours } from '../../../output/colours.ts';
import { framedFindings, type Diagnostic } from '../../../output/findings.ts';
import { printable } from '../../../output/printable.ts';
import { count } from '../../../output/wording.ts';
import { parseOptionsOf } from '../../../syntax/parse.ts';
import { CheckTotals } from '../check-totals.ts';
import { checkTogether, jobFor as programJobFor } from '../check-together.ts';
import { chosenConfig } from '../chosen-config.ts';
import { courseFrom, type CourseFlags } from '../course-from-flags.ts';
import type { ExitStatus } from '../exit-status.ts';
import { reportFailure } from '../failed-files.ts';
import { reportAs, type ReportFormat } from '../report-formats.ts';
import type { Format, Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { workersFor } from '../worker-jobs.ts';

export interface CheckFlags extends CourseFlags, InputOptions {
  format: Format | ReportFormat;
  refuseLinks?: boolean;
  together?: boolean;
}

type Entry = { path: string } & CourseResult;

export async function run(
  paths: string[],
  flags: CheckFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const { results, messages } = terminal;
  const config = chosenConfig(flags);
  const course = courseFrom(flags, config);
  // `check .` also finds a JS or TS config, which is the teacher's code.
  const isExempt = (path: string): boolean =>
    (config.path !== undefined && resolve(path) === resolve(config.path)) || course.ignores(path);
  const workers = workersFor(flags.together ? 'check --together' : 'check', flags, config);
  const options = { ...flags, extensions: course.extensions, workers, isExempt };
  const outcomes = flags.together
    ? checkTogether(paths, programJobFor(flags, course), options, terminal)
    : processInputs(paths, jobFor(flags, course), options, terminal);

  const files: Entry[] = [];
  const totals = new CheckTotals();
  for await (const file of outcomes) {
    // A file that is ignored is still judged once the program loads it.
    if (!flags.together && isExempt(file.path)) continue;
    const result = 'error' in file ? file : file.result;
    const entry: Entry = result.error
      ? { ...reportFailure({ ...file, error: result.error }, messages), violations: [] }
      : { path: file.path, ...result };
    totals.add(entry);
    if (flags.format !== 'text') files.push(entry);
    else if (!entry.error) results.writeLines(verdictLines(file, entry, results.colours));
  }
  if (totals.files === 0) {
    const pages = flags.together ? ', or pages that load no file of the program' : '';
    throw new UsageError(
      `There is no file to check but the config itself and what it ignores${pages}.`,
    );
  }

  if (flags.format === 'json') results.writeJson({ files });
  else if (flags.format !== 'text') results.write(await reportAs(flags.format, files));
  messages.writeLines(totals.summary());
  return totals.exitStatus();
}

export function jobFor(
  flags: CheckFlags,
  course = courseFrom(flags, chosenConfig(flags)),
): Job<CourseResult> {
  return (source) => course.check(source.text, parseOptionsOf(source));
}

function verdictLines(
  file: { path: string; text: string | undefined },
  { violations, missingFeatures, matches = [] }: Verdict,
  colours: Colours,
): string[] {
  return [
    ...framedFindings(file, findingsFor(violations, file.path), colours),
    ...remedy(file.path, missingFeatures),
    ...matches.flatMap((each) => tally(file.path, each)),
  ];
}

function findingsFor(violations: CourseViolation[], path: string): Diagnostic[] {
  const offer =
    path === shownPath(STANDARD_INPUT)
      ? undefined
      : `See it as recursion: alacarte rewrite ${quoted(path)}`;
  return violations.map(({ rule, message, severity, hint, line, column, endLine, endColumn }) => ({
    code: rule,
    message: severity === 'warning' ? `Warning: ${message}` : message,
    hint: hint ?? (isLoopFeature(rule) ? offer : undefined),
    line,
    column,
    endLine,
    endColumn,
  }));
}

/** The hint is there to be pasted into a shell, and a student chose the file's name. */
function quoted(path: string): string {
  return /^[\p{L}\p{N}_./\\:-]+$/u.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;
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
