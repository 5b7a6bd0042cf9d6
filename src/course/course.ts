import { describeValue } from '../rules/arguments.ts';
import { isSourceFile } from '../rules/checker.ts';
import { parse, type ParseOptions, type SourceFile } from '../syntax/parse.ts';
import { asSourceError, SourceError, type SourceProblem } from '../syntax/source-error.ts';
import { checksOf } from './checks.ts';
import { ConfigError } from './config-error.ts';
import { judgeBy, type CourseViolation, type Verdict } from './judge.ts';
import { checksSomething, readConfig, type Settings } from './read-config.ts';

export type CourseResult =
  | Verdict
  | {
      status: 'error';
      violations: CourseViolation[];
      missingFeatures?: undefined;
      error: SourceProblem;
    };

export interface Course {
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
  const judges = new Map<string, (file: SourceFile) => Verdict>();

  function judgeFor(filename: string | undefined): (file: SourceFile) => Verdict {
    const applying = layers.filter(({ appliesTo }) => appliesTo(filename));
    if (!applying.some(checksSomething)) throw new SourceError('no-checks', NO_CHECKS);
    const key = applying.map((layer) => layers.indexOf(layer)).join();
    const judge = judges.get(key) ?? judgeBy(checksOf(applying), features);
    judges.set(key, judge);
    return judge;
  }

  return {
    check(source, options): CourseResult {
      try {
        const file = typeof source === 'string' ? parse(source, options) : source;
        if (!isSourceFile(file)) {
          throw new TypeError(`check takes source text, but was given ${describeValue(source)}.`);
        }
        return judgeFor(options?.filename ?? file.filename)(file);
      } catch (error) {
        const problem = asSourceError(error);
        if (!problem) throw error;
        return { status: 'error', violations: [], error: problem.toJSON() };
      }
    },
  };
}

const NO_CHECKS =
  'The config has no check for this file: no override matches it, and there is no check for ' +
  'all files. Move the file, or add "level: full" to the config to accept it.';
