import { featureSetLines } from '../../output/feature-set.ts';
import { count } from '../../output/wording.ts';
import {
  libraryNeedsOf,
  smallestLibrary,
  type LibraryNeeds,
  type LibrarySet,
} from '../../rules/library/smallest-library.ts';
import { parse, parseOptionsOf, type FileText } from '../../syntax/parse.ts';
import { roomFor } from '../files/heap.ts';
import type { FileOutcome } from '../files/process-inputs.ts';
import type { ExitStatus } from './exit-status.ts';
import { exitStatusFor, failureSummary, reportFailure, type ErrorEntry } from './failed-files.ts';
import type { Format, Terminal } from './terminal.ts';

export function libraryJob(source: FileText): LibraryNeeds {
  return libraryNeedsOf(parse(source.text, parseOptionsOf(source)));
}

/** It must hold for each file alone, and for those that load each other as one program. */
export function libraryFor(files: readonly (FileText & { result: LibraryNeeds })[]): LibrarySet {
  const size = files.reduce((sum, { text }) => sum + text.length, 0);
  const areLinked = size < roomFor('job') && files.some(({ text }) => /['"]\.\.?\//.test(text));
  const trees = areLinked ? files.map((file) => parse(file.text, parseOptionsOf(file))) : [];
  return smallestLibrary([...files.map(({ result }) => result), libraryNeedsOf(...trees)]);
}

export async function suggestLibrary(
  outcomes: AsyncIterable<FileOutcome<LibraryNeeds>>,
  format: Format,
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  const files: (FileText & { result: LibraryNeeds })[] = [];
  const errors: ErrorEntry[] = [];
  for await (const file of outcomes) {
    if ('error' in file) errors.push(reportFailure(file, messages));
    else files.push(file);
  }
  const set = { ...libraryFor(files), ...(files.length === 0 && { library: null }) };
  if (format === 'json') results.writeJson(errors.length > 0 ? { ...set, errors } : set);
  else results.writeLines(featureSetLines({ ...set, features: set.library }));
  const verdict = set.library
    ? `${count(set.library.length, 'built-in')} needed.`
    : 'no list covers the code.';
  messages.writeLines([
    ...(files.length > 0 ? [`${count(files.length, 'file')}: ${verdict}`] : []),
    ...failureSummary(errors.length),
  ]);
  return exitStatusFor(errors.length + set.uncovered.length);
}
