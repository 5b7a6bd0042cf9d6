import { describeValue } from '../rules/arguments.ts';
import { isSourceFile } from '../rules/checker.ts';
import { isOtherLanguage } from '../syntax/languages.ts';
import { parse, PARSE_KEYS, type ParseOptions, type SourceFile } from '../syntax/parse.ts';
import { positionsIn } from '../syntax/positions.ts';
import { asSourceError, SourceError, type SourceProblem } from '../syntax/source-error.ts';
import { warnOfUnknownOptions } from '../syntax/unknown-names.ts';
import { checksFor, checksOf, isAskedOf, type Checks } from './checks.ts';
import { ConfigError } from './config-error.ts';
import { judgeBy, type CourseViolation, type Judge, type Verdict } from './judge.ts';
import { checksSomething, readConfig, type Settings } from './read-config.ts';

export type CourseResult =
  | Verdict
  | {
      status: 'error';
      violations: CourseViolation[];
      missingFeatures?: undefined;
      matches?: undefined;
      error: SourceProblem;
    };

export interface Course {
  /** The extensions that its `astGrep` and `query` rules read, for `findInputs`. */
  extensions: readonly string[];
  /** `filename` is relative to the config's folder. It picks the overrides and the language. */
  check: (source: string | SourceFile, options?: ParseOptions) => CourseResult;
}

/** @throws {ConfigError} if the config is wrong, or checks nothing */
export function createCourse(config: unknown): Course {
  return courseOf(readConfig(config));
}

/** @throws {ConfigError} if the settings check nothing */
export function courseOf({ features, layers }: Settings): Course {
  if (!layers.some(checksSomething)) {
    throw new ConfigError(
      'This config checks nothing. Give it "level", "allow", "forbid" or "require".',
    );
  }
  const entries = layers.flatMap((layer) => [...layer.forbid, ...layer.require]);
  const extensions = [...new Set(entries.flatMap(({ rule }) => rule.extensions ?? []))];
  const inOwnLanguage = entries.filter(({ rule }) => rule.extensions);
  const judges = new Map<string, Judge>();

  /** Files that get the same checks share a judge. */
  function judgeFor(filename: string | undefined): Judge {
    const key = [
      layers.map(({ appliesTo }) => appliesTo(filename)),
      isOtherLanguage(filename, extensions),
      inOwnLanguage.map((entry) => isAskedOf(entry, filename, extensions)),
    ].join();
    const judge = judges.get(key) ?? judgeBy(checksOn(filename), features);
    judges.set(key, judge);
    return judge;
  }

  function checksOn(filename: string | undefined): Checks {
    const applying = layers.filter(({ appliesTo }) => appliesTo(filename));
    if (!applying.some(checksSomething)) throw new SourceError('no-checks', NO_CHECKS);
    const inLanguage = (checks: Checks): Checks => checksFor(filename, checks, extensions);
    if (!applying.map(inLanguage).some(checksSomething)) {
      throw new SourceError('no-checks', OTHER_LANGUAGE);
    }
    return inLanguage(checksOf(applying));
  }

  /** The rules for another language parse the text themselves, so its tree here is empty. */
  function read(text: string, { filename, packageType }: ParseOptions = {}): SourceFile {
    if (!isOtherLanguage(filename, extensions)) return parse(text, { filename, packageType });
    return { ...parse(''), text, filename, positionAt: positionsIn(text) };
  }

  return {
    extensions,
    check(source, options): CourseResult {
      warnOfUnknownOptions(options, PARSE_KEYS);
      try {
        const file = typeof source === 'string' ? read(source, options) : source;
        if (!isSourceFile(file)) {
          throw new TypeError(`check takes source text, but was given ${describeValue(source)}.`);
        }
        const filename = options?.filename ?? file.filename;
        return judgeFor(filename)(filename === file.filename ? file : { ...file, filename });
      } catch (error) {
        const problem = asSourceError(error);
        if (!problem) throw error;
        return { status: 'error', violations: [], error: problem.toJSON() };
      }
    },
  };
}

const OTHER_LANGUAGE =
  "None of the config's checks is for a file of this language or name. " +
  'Leave it out with --ignore, or add a check for it.';

const NO_CHECKS =
  'The config has no check for this file: no override matches it, and there is no check for ' +
  'all files. Move the file, or add "level: full" to the config to accept it.';
