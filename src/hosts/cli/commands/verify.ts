import { statSync } from 'node:fs';
import { STANDARD_INPUT } from '../../files/find-inputs.ts';
import { projectImports } from '../../files/project-imports.ts';
import { readSource, shownPath, type Source } from '../../files/read-source.ts';
import { verdictLines } from '../../../output/verification.ts';
import type { Verdict } from '../../../sandbox/verify/verdict.ts';
import { verify } from '../../../sandbox/verify/verify.ts';
import { parse, parseOptionsOf } from '../../../syntax/parse.ts';
import { asSourceError } from '../../../syntax/source-error.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { reportFailure, type ErrorEntry } from '../failed-files.ts';
import type { Format, Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

export interface VerifyFlags {
  format: Format;
  seed?: number;
}

const SUMMARIES: Record<Verdict, string> = {
  same: 'The two versions did the same in every run.',
  different: 'The two versions differ.',
  inconclusive: 'No difference was found, but not all the changed code could be compared.',
};

export async function run(
  paths: [before: string, after: string],
  { format, seed }: VerifyFlags,
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  assertTwoFiles(paths);
  const sources: Source[] = [];
  const errors: ErrorEntry[] = [];
  for (const input of paths) {
    let source: Source | undefined;
    try {
      source = await readSource(input);
      // `verify` would not say which of the two fails to parse.
      parse(source.text, parseOptionsOf(source));
      sources.push(source);
    } catch (error) {
      const problem = asSourceError(error);
      if (!problem) throw error;
      const file = { path: shownPath(input), text: source?.text, error: problem.toJSON() };
      errors.push(reportFailure(file, messages));
    }
  }
  const [before, after] = sources;
  if (!before || !after) {
    if (format === 'json') results.writeJson({ verdict: 'inconclusive', functions: [], errors });
    return EXIT_STATUS.objection;
  }

  const verification = await verify(before, after, { seed, readImport: projectImports(paths) });
  const { verdict, functions } = verification;
  if (format === 'json') results.writeJson(verification);
  else
    results.writeLines(
      functions.flatMap((item) => verdictLines(before.path, item, results.colours)),
    );
  const neverStarted = functions.every(
    (item) => 'reason' in item && item.reason.code === 'no-sandbox',
  );
  if (!neverStarted) messages.writeLines([SUMMARIES[verdict]]);
  return verdict === 'different' ? EXIT_STATUS.objection : EXIT_STATUS.fine;
}

function assertTwoFiles(paths: readonly string[]): void {
  const named = paths.filter((path) => path !== STANDARD_INPUT);
  if (named.length === 0) throw new UsageError('Only one version can come from standard input.');
  for (const path of named) {
    let isFolder;
    try {
      isFolder = statSync(path).isDirectory();
    } catch {
      throw new UsageError(`There is no file ${path}.`);
    }
    if (isFolder) throw new UsageError(`${path} is a folder. verify compares two files.`);
  }
}
