import { ArgumentError } from '../../syntax/argument-error.ts';
import { describeValue } from '../arguments.ts';
import { PARSE_KEYS, type ParseOptions } from '../../syntax/parse.ts';
import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';
import { functionsIn, type FunctionFacts } from './facts.ts';
import { judgeBySchema, titleOf, type FunctionFailure } from './judge-functions.ts';
import { isMapping } from './read-schema.ts';
import type { FunctionSchema } from './schema.ts';

export interface FunctionVerdict {
  passed: boolean;
  failures: FunctionFailure[];
  /** The failures' messages, one a line, or which function passed. */
  summary: string;
}

/**
 * Given source, judges the function that the schema's `name` picks. Without a name it passes if
 * any function fits, and otherwise reports the nearest miss.
 * @throws {TypeError} if the schema is wrong
 * @throws {SourceError} if the source does not parse
 */
export function verifyFunction(
  subject: string | FunctionFacts,
  schema: FunctionSchema,
  options: ParseOptions = {},
): FunctionVerdict {
  const { judge, judgeAll, absenceAmong } = judgeBySchema(schema);
  assertSubject(subject);
  if (typeof subject !== 'string') warnOfUnknownOptions(options, PARSE_KEYS);
  const functions = typeof subject === 'string' ? functionsIn(subject, options) : [subject];
  const [best] = typeof subject === 'string' ? judgeAll(functions) : functions.map(judge);
  if (best?.failures.length === 0) {
    return { passed: true, failures: [], summary: `${titleOf(best.facts)} is as expected.` };
  }
  const failures = best?.failures ?? [absenceAmong(functions)];
  return { passed: false, failures, summary: failures.map(({ message }) => message).join('\n') };
}

function assertSubject(subject: unknown): void {
  if (typeof subject === 'string' || (isMapping(subject) && 'node' in subject)) return;
  throw new ArgumentError(
    `verifyFunction takes source text or an item from functionsIn, but was given ${describeValue(subject)}.`,
  );
}
