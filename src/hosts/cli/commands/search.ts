import type { InputOptions } from '../../files/find-inputs.ts';
import { attempt, processInputs, type Job } from '../../files/process-inputs.ts';
import type { Source } from '../../files/read-source.ts';
import { writeSource } from '../../files/write-source.ts';
import { findingLine } from '../../../output/findings.ts';
import { printable } from '../../../output/printable.ts';
import { count, location } from '../../../output/wording.ts';
import { describeTemplate } from '../../../rules/patterns/describe.ts';
import { assertWritable, printDiff } from '../changes.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { exitStatusFor, failureSummary, reportFailure, type ErrorEntry } from '../failed-files.ts';
import {
  patternFrom,
  patternSearcher,
  ruleSearcher,
  type Found,
  type PatternFlags,
  type Searcher,
} from '../searchers.ts';
import type { Channel, Format, Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { workersFor } from '../worker-jobs.ts';

export interface SearchFlags extends PatternFlags, InputOptions {
  format: Format;
  rule?: string;
  showPattern?: boolean;
  write?: boolean;
}

type Searched = ReturnType<Searcher['search']>;

type Entry = { path: string; matches: Found[] } & (
  { status: 'changed' | 'unchanged' } | ErrorEntry
);

export async function run(
  paths: string[],
  flags: SearchFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const { results, messages } = terminal;
  const { format, write, rule, rewrite } = flags;
  if (flags.showPattern) {
    const lines = describeTemplate(patternFrom(flags).template).map(printable);
    (paths.length === 0 ? results : messages).writeLines(lines);
    if (paths.length === 0) return EXIT_STATUS.fine;
  }
  const { search, extensions } = await searcherFrom(flags);
  if (paths.length === 0) throw new UsageError('Name the files or folders to search.');
  if (write && (rule ?? rewrite) === undefined) throw new UsageError('--write needs --rewrite.');
  if (write) assertWritable(paths);

  function save({ path, text }: Source, result: Searched): Searched {
    if (write && result.code !== text) writeSource(path, result.code);
    return result;
  }

  const options = { ignore: flags.ignore, extensions, workers: workersFor('search', flags) };
  const files: Entry[] = [];
  for await (const draft of processInputs(paths, search, options, terminal)) {
    const file = 'error' in draft ? draft : await attempt(draft, () => save(draft, draft.result));
    if ('error' in file) {
      // A folder has files of other languages too. Only one that was asked for by name is an error.
      if (file.error.code === 'other-language' && !paths.includes(file.path)) continue;
      files.push({ ...reportFailure(file, messages), matches: [] });
      continue;
    }
    const { path, text, result } = file;
    const changed = result.code !== text;
    files.push({ path, status: changed ? 'changed' : 'unchanged', matches: result.matches });
    if (format === 'json') continue;
    if (changed && !write) printDiff(file, result.code, terminal);
    if (changed || rewrite !== undefined) printLeft(path, result.matches, messages);
    else printMatches(path, result.matches, results);
  }

  if (format === 'json') results.writeJson({ files });
  const failures = files.filter(({ status }) => status === 'error').length;
  messages.writeLines([summary(files, flags), ...failureSummary(failures)]);
  return exitStatusFor(failures);
}

export async function jobFor(flags: SearchFlags): Promise<Job<Searched>> {
  return (await searcherFrom(flags)).search;
}

async function searcherFrom(flags: SearchFlags): Promise<Searcher> {
  return flags.rule === undefined ? patternSearcher(flags) : ruleSearcher(flags.rule);
}

function printMatches(path: string, matches: Found[], { writeLines, colours }: Channel): void {
  writeLines(
    matches.map((match) => {
      const [line = '', ...more] = match.text.split(/\r?\n/);
      const code = printable(line) + (more.length > 0 ? ' …' : '');
      const note = match.message ? `  ${colours.dim(printable(match.message))}` : '';
      return `${colours.bold(location(path, match))}  ${code}${note}`;
    }),
  );
}

function printLeft(path: string, matches: Found[], { writeLines, colours }: Channel): void {
  writeLines(
    matches.flatMap(({ line, column, leftBecause }) => {
      if (leftBecause === undefined) return [];
      const message = `This match is left as it is, because ${leftBecause}.`;
      return findingLine(path, { code: 'not-replaced', message, line, column }, colours);
    }),
  );
}

function summary(files: Entry[], { write }: SearchFlags): string {
  const matching = files.filter(({ matches }) => matches.length > 0);
  const matches = count(matching.flatMap((file) => file.matches).length, 'match', 'matches');
  const found = `Found ${matches} in ${matching.length} of ${count(files.length, 'file')}.`;
  const changed = files.filter(({ status }) => status === 'changed').length;
  if (changed === 0) return found;
  return write
    ? `${found} Changed ${count(changed, 'file')}.`
    : `${found} Add --write to change ${count(changed, 'file')}.`;
}
