import {
  features,
  suggester,
  type FeatureSet,
  type Needs,
  type Suggester,
} from '../../features/index.ts';
import { processInputs, type FileOutcome } from '../../files/process-inputs.ts';
import { featureSetLines } from '../../output/feature-set.ts';
import { printable } from '../../output/printable.ts';
import { count } from '../../output/wording.ts';
import type { ExitStatus } from '../exit-status.ts';
import { exitStatusFor, failureSummary, reportFailure, type ErrorEntry } from '../failed-files.ts';
import { lookUpNames } from '../names.ts';
import type { Format, Terminal } from '../terminal.ts';

export interface SuggestFlags {
  format: Format;
  allow?: string[];
  from?: string[];
  perFile?: boolean;
}

interface Request extends SuggestFlags {
  outcomes: AsyncIterable<FileOutcome<Needs>>;
  suggest: Suggester['suggest'];
}

/** With no file to go by, an empty set would read as "needs nothing". */
const NO_ANSWER: FeatureSet = { features: null, optimal: true, evidence: {}, uncovered: [] };

export async function run(
  paths: string[],
  flags: SuggestFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const { needsOf, suggest } = suggester({
    allowed: await lookUpNames(flags.allow, Object.values(features), 'feature'),
    from: await lookUpNames(flags.from, Object.values(features), 'feature'),
  });
  const outcomes = processInputs(paths, ({ path, text }) => needsOf(text, { filename: path }));
  return (flags.perFile ? suggestForEach : suggestForAll)(
    { ...flags, outcomes, suggest },
    terminal,
  );
}

async function suggestForAll(
  { outcomes, suggest, format, allow }: Request,
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  const needs: Needs[] = [];
  const errors: ErrorEntry[] = [];
  for await (const file of outcomes) {
    if ('error' in file) errors.push(await reportFailure(file, messages));
    else needs.push(file.result);
  }

  const set = needs.length > 0 ? suggest(needs) : NO_ANSWER;
  if (format === 'json') results.writeJson(errors.length > 0 ? { ...set, errors } : set);
  else results.writeLines(featureSetLines(set));
  if (needs.length > 0)
    messages.writeLines([`${count(needs.length, 'file')}: ${verdict(set, allow)}`]);
  messages.writeLines(failureSummary(errors.length));
  return exitStatusFor(errors.length + set.uncovered.length);
}

async function suggestForEach(
  { outcomes, suggest, format, allow }: Request,
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  const files: (({ path: string } & FeatureSet) | ErrorEntry)[] = [];
  for await (const file of outcomes) {
    if ('error' in file) {
      files.push(await reportFailure(file, messages));
      continue;
    }
    const set = suggest([file.result]);
    files.push({ path: file.path, ...set });
    if (format === 'json') continue;
    const heading = `${results.colours.bold(printable(file.path))}: ${verdict(set, allow)}`;
    results.writeLines([heading, ...featureSetLines(set).map((line) => `  ${line}`)]);
  }

  if (format === 'json') results.writeJson({ files });
  messages.writeLines(failureSummary(files.filter((file) => 'error' in file).length));
  return exitStatusFor(files.filter((file) => 'error' in file || !file.features).length);
}

function verdict({ features: names, optimal }: FeatureSet, allow: string[] | undefined): string {
  if (!names) return 'no set of these features covers the code.';
  const needed = `${count(names.length, allow ? 'more feature' : 'feature')} needed.`;
  return optimal ? needed : `${needed} The search hit its limit, so fewer may do.`;
}
