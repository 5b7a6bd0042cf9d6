import { levels, type Feature } from '../../../features/index.ts';
import { divided, PARTS } from '../../../features/parts.ts';
import type { LibraryNeeds } from '../../../rules/library/smallest-library.ts';
import type { InputOptions } from '../../files/find-inputs.ts';
import { processInputs, type FileOutcome, type Job } from '../../files/process-inputs.ts';
import { featureSetLines } from '../../../output/feature-set.ts';
import { printable } from '../../../output/printable.ts';
import { count } from '../../../output/wording.ts';
import { chosenConfig, type ChosenConfig, type ConfigFlags } from '../chosen-config.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor, failureSummary, reportFailure, type ErrorEntry } from '../failed-files.ts';
import { lookUpName, lookUpNames } from '../names.ts';
import { libraryJob, suggestLibrary } from '../suggest-library.ts';
import { adviser, type Adviser, type Reading, type Suggestion } from '../suggestion.ts';
import type { Format, Terminal } from '../terminal.ts';
import { workersFor } from '../worker-jobs.ts';

export interface SuggestFlags extends ConfigFlags, InputOptions {
  format: Format;
  level?: string;
  allow?: string[];
  from?: string[];
  perFile?: boolean;
  fine?: boolean;
  library?: boolean;
}

interface Request extends Adviser {
  outcomesOf: <Result>(job: Job<Result>) => AsyncIterable<FileOutcome<Result>>;
  format: Format;
  /** What the set is a number of. */
  noun: string;
}

/** With no file to go by, an empty set would read as "needs nothing". */
const NO_ANSWER: Suggestion = { features: null, optimal: true, evidence: {}, uncovered: [] };

export async function run(
  paths: string[],
  flags: SuggestFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const config = chosenConfig(flags);
  const workers = workersFor(flags.perFile ? 'suggest --per-file' : 'suggest', flags, config);
  if (flags.library) {
    const outcomes = processInputs(paths, libraryJob, { ...flags, workers }, terminal);
    return suggestLibrary(outcomes, flags.format, terminal);
  }
  const unit = flags.fine ? 'part' : 'feature';
  const allowsSome = flags.allow !== undefined || flags.level !== undefined;
  const request: Request = {
    ...adviserFor(flags, config),
    outcomesOf: (job) => processInputs(paths, job, { ...flags, workers }, terminal),
    format: flags.format,
    noun: allowsSome ? `more ${unit}` : unit,
  };
  return (flags.perFile ? suggestForEach : suggestForAll)(request, terminal);
}

export function jobFor(flags: SuggestFlags): Job<Reading | Suggestion | LibraryNeeds> {
  if (flags.library) return libraryJob;
  const { read, adviseOn } = adviserFor(flags, chosenConfig(flags));
  return flags.perFile ? adviseOn : read;
}

function adviserFor(flags: SuggestFlags, { features }: ChosenConfig): Adviser {
  const known = [...features, ...Object.values(levels), ...PARTS];
  const allowed: Feature[] = lookUpNames(flags.allow, known, 'feature') ?? [];
  if (flags.level !== undefined) {
    allowed.push(lookUpName(flags.level, Object.values(levels), 'level'));
  }
  const from = lookUpNames(flags.from, known, 'feature') ?? features;
  return adviser(flags.fine ? divided(from) : from, allowed);
}

async function suggestForAll(
  { outcomesOf, read, advise, format, noun }: Request,
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  const files: Reading[] = [];
  const errors: ErrorEntry[] = [];
  for await (const file of outcomesOf(read)) {
    if ('error' in file) errors.push(reportFailure(file, messages));
    else files.push(file.result);
  }

  const set = files.length > 0 ? await advise(files) : NO_ANSWER;
  if (format === 'json') results.writeJson(errors.length > 0 ? { ...set, errors } : set);
  else results.writeLines(featureSetLines(set));
  if (files.length > 0) {
    const heading = `${count(files.length, 'file')}: ${verdict(set, noun)}`;
    messages.writeLines([heading, ...rewriteAdvice(set, noun)]);
  }
  messages.writeLines(failureSummary(errors.length));
  return exitStatusFor(errors.length + set.uncovered.length);
}

async function suggestForEach(
  { outcomesOf, adviseOn, format, noun }: Request,
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  const files: (({ path: string } & Suggestion) | ErrorEntry)[] = [];
  for await (const file of outcomesOf(adviseOn)) {
    if ('error' in file) {
      files.push(reportFailure(file, messages));
      continue;
    }
    const set = file.result;
    files.push({ path: file.path, ...set });
    if (format === 'json') continue;
    const heading = `${results.colours.bold(printable(file.path))}: ${verdict(set, noun)}`;
    const details = [...featureSetLines(set), ...rewriteAdvice(set, noun)];
    results.writeLines([heading, ...details.map((line) => `  ${line}`)]);
  }

  if (format === 'json') results.writeJson({ files });
  messages.writeLines(failureSummary(files.filter((file) => 'error' in file).length));
  return exitStatusFor(files.filter((file) => 'error' in file || !file.features).length);
}

function verdict({ features, optimal }: Suggestion, noun: string): string {
  if (!features) return 'no set of these features covers the code.';
  const needed = `${count(features.length, noun)} needed.`;
  return optimal ? needed : `${needed} The search hit its limit, so fewer may do.`;
}

function rewriteAdvice(
  { features, afterRewrite, afterLessonRewrite, loopFeatures }: Suggestion,
  noun: string,
): string[] {
  if (loopFeatures) return [`\`alacarte rewrite\` may do away with ${loopFeatures.join(', ')}.`];
  const saving = (rewrite: string, after: string[] | undefined): string[] => {
    if (!after) return [];
    const dropped = (features ?? []).filter((name) => !after.includes(name));
    const without = dropped.length > 0 ? `, without ${dropped.join(', ')}` : '';
    return [`After ${rewrite}, ${count(after.length, noun)} would do${without}.`];
  };
  if (afterRewrite?.join() === afterLessonRewrite?.join())
    return saving('`alacarte rewrite` in either style', afterRewrite);
  return [
    ...saving('`alacarte rewrite --style lesson`', afterLessonRewrite),
    ...saving('`alacarte rewrite`', afterRewrite),
  ];
}
