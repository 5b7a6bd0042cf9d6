import { courseChecker, type Course } from '../../course/course-checker.ts';
import { features } from '../../features/index.ts';
import { processInputs } from '../../files/process-inputs.ts';
import { framedFindings } from '../../output/findings.ts';
import { count } from '../../output/wording.ts';
import { rules, type CheckResult } from '../../rules/index.ts';
import { parse } from '../../syntax/parse.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor, failureSummary, reportFailure } from '../failed-files.ts';
import { lookUpNames } from '../names.ts';
import type { Format, Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

export interface CheckFlags {
  format: Format;
  allow?: string[];
  forbid?: string[];
  require?: string[];
}

type Entry = { path: string } & CheckResult;

export async function run(
  paths: string[],
  flags: CheckFlags,
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  const checker = courseChecker(await courseFrom(flags));
  const outcomes = processInputs(paths, ({ path, text }) =>
    checker.check(parse(text, { filename: path })),
  );

  const files: Entry[] = [];
  for await (const file of outcomes) {
    if ('error' in file) {
      files.push({ ...(await reportFailure(file, messages)), violations: [] });
      continue;
    }
    files.push({ path: file.path, ...file.result });
    if (flags.format === 'json') continue;
    const findings = file.result.violations.map((found) => ({ ...found, code: found.rule }));
    results.writeLines(await framedFindings(file, findings, results.colours));
  }

  if (flags.format === 'json') results.writeJson({ files });
  messages.writeLines(summary(files));
  return exitStatusFor(files.filter(({ status }) => status !== 'valid').length);
}

async function courseFrom({ allow, forbid, require }: CheckFlags): Promise<Course> {
  if (!allow && !forbid && !require) {
    throw new UsageError('There is nothing to check for. Give --allow, --forbid or --require.');
  }
  return {
    allow: await lookUpNames(allow, Object.values(features), 'feature'),
    forbid: (await lookUpNames(forbid, Object.values(rules), 'rule')) ?? [],
    require: (await lookUpNames(require, Object.values(rules), 'rule')) ?? [],
  };
}

function summary(files: Entry[]): string[] {
  const passed = files.filter(({ status }) => status === 'valid').length;
  const violations = files.reduce((sum, file) => sum + file.violations.length, 0);
  return [
    `${passed} of ${count(files.length, 'file')} passed. Found ${count(violations, 'violation')}.`,
    ...failureSummary(files.filter(({ status }) => status === 'error').length),
  ];
}
