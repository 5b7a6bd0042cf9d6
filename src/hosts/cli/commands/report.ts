import { basename, relative, resolve } from 'node:path';
import type { InputOptions } from '../../files/find-inputs.ts';
import { findSubmissions } from '../../files/find-submissions.ts';
import { processPrograms } from '../../files/process-programs.ts';
import type { ProgramJob } from '../../files/program-job.ts';
import { printable } from '../../../output/printable.ts';
import { count } from '../../../output/wording.ts';
import type { ClassReport, Status } from '../../../grading/class-report.ts';
import type { Review } from '../../../grading/review-file.ts';
import { featuresUsedBy, submissionOf } from '../../../grading/summarise.ts';
import { chosenConfig } from '../chosen-config.ts';
import type { CourseFlags } from '../course-from-flags.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor } from '../failed-files.ts';
import { isReport, vetOutput, writeReport } from '../report-file.ts';
import { describeStandard, standardFrom } from '../report-standard.ts';
import { reviewJob, reviewOf } from '../review-submissions.ts';
import type { Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { workersFor } from '../worker-jobs.ts';

export interface ReportFlags extends CourseFlags, InputOptions {
  output: string;
}

export async function run(
  folder: string,
  flags: ReportFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const config = chosenConfig(flags);
  const standard = standardFrom(flags, config);
  const configs = config.path === undefined ? [] : [resolve(config.path)];
  const options = { ignore: flags.ignore, extensions: standard.course?.extensions };
  const found = await findSubmissions(
    folder,
    options,
    (path) =>
      configs.includes(resolve(path)) ||
      (resolve(path) === resolve(flags.output) && isReport(path)),
  );
  const paths = [...found.submissions.values()].flatMap(({ inputs }) => inputs);
  const earlier = new Set(paths.filter(isReport));
  for (const path of earlier) found.submissions.delete(relative(folder, path));
  if (found.submissions.size === 0) {
    throw new UsageError(`There is no submission in "${folder}": no subfolder, and no code.`);
  }
  vetOutput(flags.output, folder, [...paths, ...configs]);

  const programs = [...found.submissions.values()].map((program) => ({
    ...program,
    inputs: program.inputs.filter((path) => !earlier.has(path)),
  }));
  for (const link of found.links) terminal.skippedLink(link);
  const workers = workersFor('report', flags, config);
  const job = jobFor(flags, standard);
  const reviews: Review[][] = [];
  for await (const files of processPrograms(programs, job, workers, terminal)) {
    reviews.push(files.map((file) => reviewOf(file, folder, terminal.messages)));
  }
  const submissions = [...found.submissions.keys()].map((name, index) =>
    submissionOf(name, reviews[index] ?? []),
  );
  const needs = reviews.flat().flatMap((review) => review.needs ?? []);
  const { features, optimal } = standard.suggester.suggest(needs);
  const report: ClassReport = {
    title: basename(resolve(folder)),
    heldTo: describeStandard(flags, config),
    hasLevel: standard.language !== undefined,
    submissions,
    features: featuresUsedBy(submissions),
    minimalSet: needs.length > 0 ? { features, optimal } : undefined,
    // Named, or a student's page could escape the check by starting as a report does.
    leftOut: [...found.others, ...[...earlier].map((path) => relative(folder, path))],
    skippedLinks: found.links.map((link) => relative(folder, link)),
  };

  writeReport(flags.output, report);
  terminal.messages.writeLines([...summary(report), `Wrote ${flags.output}.`].map(printable));
  return exitStatusFor(
    submissions.filter(({ status }) => status === 'invalid' || status === 'error').length,
  );
}

export function jobFor(
  flags: ReportFlags,
  standard = standardFrom(flags, chosenConfig(flags)),
): ProgramJob<Review> {
  return reviewJob(standard);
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
