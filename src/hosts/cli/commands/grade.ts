import { assembleReport } from '../../../grading/assemble-report.ts';
import type { GradedClass } from '../../../grading/grades.ts';
import { gradescopeResults, prairieLearnResults } from '../../../grading/outputs/autograders.ts';
import { gradeDetails } from '../../../grading/outputs/grade-details.ts';
import { gradeSummary, gradeTable } from '../../../grading/outputs/grade-table.ts';
import { gradesCsv } from '../../../grading/outputs/grades-csv.ts';
import { printable } from '../../../output/printable.ts';
import { count } from '../../../output/wording.ts';
import { openDownload, openHandIn, type Download } from '../../downloads/open-download.ts';
import { fillRoster, readRoster } from '../../grades/roster.ts';
import { vetOutputFolder, writeGrades } from '../../grades/write-grades.ts';
import { chosenConfig, type ChosenConfig } from '../chosen-config.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor } from '../failed-files.ts';
import { examineAll, gradeClass, type Graded } from '../grade-class.ts';
import { exerciseFrom, jobFor, type GradeFlags } from '../grade-job.ts';
import { intakeOptions } from '../intake-options.ts';
import { reportPage } from '../report-file.ts';
import { describeStandard, standardFrom } from '../report-standard.ts';
import type { Channel, Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { workersFor } from '../worker-jobs.ts';

export async function run(
  path: string,
  flags: GradeFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  assertFlagsFit(flags);
  const config = chosenConfig(flags);
  const exercise = exerciseFrom(config);
  const roster = flags.roster === undefined ? undefined : readRoster(flags.roster, flags);
  if (flags.output !== undefined) vetOutputFolder(flags.output, path);

  const download = await open(path, flags, config);
  const { title, platform, students, strays } = download;
  const job = jobFor(flags, config, exercise);
  const outcomes = examineAll(students, job, workersFor('grade', flags, config), terminal);
  const all = await gradeClass(outcomes, exercise).finally(download.close);
  const graded = { title, platform, submissions: all.map(({ grade }) => grade) };
  print(graded, flags, terminal.results);
  terminal.messages.writeLines([...(flags.one ? [] : gradeSummary(graded)), ...strayLines(strays)]);

  const filled = roster && fillRoster(roster, graded, flags);
  if (flags.output !== undefined) {
    const about = { title, heldTo: describeStandard(flags, config), leftOut: strays };
    const reportHtml = reportPage(assembleReport(all, standardFrom(flags, config), about));
    const extras = { sources: sourcesOf(all), reportHtml, roster: filled?.bytes };
    const written = await writeGrades(flags.output, graded, extras);
    terminal.messages.writeLines([
      ...(filled?.messages ?? []),
      printable(`Wrote ${written.join(', ')}.`),
    ]);
  }
  return exitStatusFor(graded.submissions.filter(({ status }) => status === 'needs-review').length);
}

function assertFlagsFit({ format, one, roster, column, output }: GradeFlags): void {
  if (!one && (format === 'gradescope' || format === 'prairielearn'))
    throw new UsageError(`--format ${format} is for one hand-in. Add --one.`);
  if (roster !== undefined && output === undefined)
    throw new UsageError('--roster needs --output, the folder to write the filled-in copy to.');
  if (column !== undefined && roster === undefined)
    throw new UsageError('--column has no meaning without --roster.');
}

async function open(path: string, flags: GradeFlags, config: ChosenConfig): Promise<Download> {
  const options = intakeOptions(flags, config);
  if (flags.one) {
    const handIn = await openHandIn(path, options);
    const students = [{ ...handIn, read: () => Promise.resolve(handIn) }];
    return {
      title: handIn.name,
      platform: 'folder',
      folder: path,
      students,
      strays: [],
      close: () => undefined,
    };
  }
  const download = await openDownload(path, options);
  if (download.students.length > 0) return download;
  download.close();
  throw new UsageError(`There is no submission in "${path}".`);
}

function print(graded: GradedClass, { format, one }: GradeFlags, results: Channel): void {
  const { submissions } = graded;
  const only = one ? submissions[0] : undefined;
  if (format === 'json') results.writeJson({ submissions });
  else if (format === 'csv') results.write(gradesCsv(graded));
  else if (!only) results.writeLines(gradeTable(graded, results.colours));
  else if (format === 'text') results.writeLines(gradeDetails(only, results.colours));
  else results.writeJson((format === 'gradescope' ? gradescopeResults : prairieLearnResults)(only));
}

function strayLines(strays: readonly string[]): string[] {
  if (strays.length === 0) return [];
  const named = `${strays.slice(0, 5).join(', ')}${strays.length > 5 ? ', …' : ''}`;
  return [printable(`Left out ${count(strays.length, 'file')} of no student's: ${named}`)];
}

function sourcesOf(all: readonly Graded[]): Map<string, { path: string; text: string }[]> {
  return new Map(
    all.map(({ id, reviews }) => [
      id,
      reviews.flatMap(({ file: { path, text } }) => (text === undefined ? [] : { path, text })),
    ]),
  );
}
