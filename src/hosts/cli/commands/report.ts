import { assembleReport } from '../../../grading/assemble-report.ts';
import type { ClassReport, Status } from '../../../grading/class-report.ts';
import type { HandIn } from '../../../grading/hand-in.ts';
import type { Review } from '../../../grading/review-file.ts';
import { reviewHandIn } from '../../../grading/review-hand-in.ts';
import { printable } from '../../../output/printable.ts';
import { count } from '../../../output/wording.ts';
import { openDownload } from '../../downloads/open-download.ts';
import { processHandIns } from '../../downloads/process-hand-ins.ts';
import type { InputOptions } from '../../files/find-inputs.ts';
import type { Job } from '../../files/process-inputs.ts';
import { chosenConfig } from '../chosen-config.ts';
import type { CourseFlags } from '../course-from-flags.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor } from '../failed-files.ts';
import { intakeOptions } from '../intake-options.ts';
import { vetOutput, writeReport } from '../report-file.ts';
import { describeStandard, standardFrom } from '../report-standard.ts';
import { collectReviews } from '../review-submissions.ts';
import type { Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { workersFor } from '../worker-jobs.ts';

export interface ReportFlags extends CourseFlags, InputOptions {
  output: string;
}

export async function run(
  path: string,
  flags: ReportFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const config = chosenConfig(flags);
  const standard = standardFrom(flags, config);
  const options = { ...intakeOptions(flags, config), judgesEveryScript: true };
  const download = await openDownload(path, options);
  try {
    vetOutput(flags.output, path, config.path === undefined ? [] : [config.path]);
    const workers = workersFor('report', flags, config);
    const outcomes = processHandIns(download.students, jobFor(flags, standard), workers, terminal);
    const { submissions, paths, ...rest } = await collectReviews(outcomes, download, terminal);
    if (submissions.length === 0) {
      throw new UsageError(`There is no submission in "${path}": no subfolder, and no code.`);
    }
    // It may be a hard link to one of them.
    vetOutput(flags.output, path, paths);

    const about = { title: download.title, heldTo: describeStandard(flags, config), ...rest };
    const report = assembleReport(submissions, standard, about);
    writeReport(flags.output, report);
    terminal.messages.writeLines([...summary(report), `Wrote ${flags.output}.`].map(printable));
    return exitStatusFor(
      report.submissions.filter(({ status }) => status === 'invalid' || status === 'error').length,
    );
  } finally {
    download.close();
  }
}

export function jobFor(
  flags: ReportFlags,
  standard = standardFrom(flags, chosenConfig(flags)),
): Job<Review[], HandIn> {
  return (handIn) => reviewHandIn(handIn, standard);
}

function summary({ submissions, heldTo, leftOut }: ClassReport): string[] {
  const having = (status: Status): number =>
    submissions.filter((submission) => submission.status === status).length;
  const tell = (status: Status, words: string): string[] =>
    having(status) > 0 ? [`${having(status)} ${words}.`] : [];
  const all = count(submissions.length, 'submission');
  const verdicts = [
    heldTo.length > 0 ? `${having('valid')} of ${all} passed.` : `Found ${all}.`,
    ...tell('invalid', 'had violations'),
    ...tell('error', 'could not be checked'),
    ...tell('empty', 'had no code'),
  ];
  return [
    verdicts.join(' '),
    ...(heldTo.length > 0 ? [] : [nothingChecked(leftOut)]),
    ...(leftOut.length > 0
      ? [`Left out ${count(leftOut.length, 'file')}, which the page lists.`]
      : []),
  ];
}

function nothingChecked(leftOut: readonly string[]): string {
  const config = leftOut.find((name) => name.startsWith('alacarte.config.'));
  return config === undefined
    ? 'Nothing was checked. For verdicts, write a config with `alacarte init`, or give --level.'
    : `Nothing was checked. If the folder's ${config} is yours, name it with --config.`;
}
