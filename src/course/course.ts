import { Program } from '../analysis/program.ts';
import { ArgumentError } from '../syntax/argument-error.ts';
import { describeValue } from '../rules/arguments.ts';
import { bySourceOrder, isSourceFile } from '../rules/checker.ts';
import { isOtherLanguage } from '../syntax/languages.ts';
import {
  parse,
  PARSE_KEYS,
  parseOptionsOf,
  type FileText,
  type ParseOptions,
  type SourceFile,
} from '../syntax/parse.ts';
import { positionsIn } from '../syntax/positions.ts';
import { asSourceError, type SourceProblem } from '../syntax/source-error.ts';
import { warnOfUnknownOptions } from '../syntax/unknown-names.ts';
import { ConfigError } from './config-error.ts';
import { missingFiles, unreadCodeIn } from './hand-in.ts';
import { judgeRules, type CourseViolation, type Remarks, type Verdict } from './judge.ts';
import { loadProgram, type FileReader, type Loaded } from './load-program.ts';
import { checksSomething, readConfig, type Settings } from './read-config.ts';
import { standardsOf, type Standard } from './standards.ts';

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
  /** Judges files as one program. `read` is asked for those that they load and that are not given. */
  checkTogether: (files: readonly FileText[], options?: { read?: FileReader }) => ProgramResult;
}

export interface ProgramResult {
  status: CourseResult['status'];
  /** The given files in their order, and then those that `read` gave. */
  files: { path: string; result: CourseResult }[];
}

/** @throws {ConfigError} if the config is wrong, or checks nothing */
export function createCourse(config: unknown): Course {
  return courseOf(readConfig(config));
}

/** @throws {ConfigError} if the settings check nothing */
export function courseOf(settings: Settings): Course {
  const { layers } = settings;
  if (!layers.some(checksSomething)) {
    throw new ConfigError(
      'This config checks nothing. Give it "level", "allow", "forbid" or "require".',
    );
  }
  const entries = layers.flatMap((layer) => [...layer.forbid, ...layer.require]);
  const extensions = [...new Set(entries.flatMap(({ rule }) => rule.extensions ?? []))];
  const standardFor = standardsOf(settings, extensions);

  /** The rules for another language parse the text themselves, so its tree here is empty. */
  function read(text: string, { filename, packageType }: ParseOptions = {}): SourceFile {
    if (!isOtherLanguage(filename, extensions)) return parse(text, { filename, packageType });
    return { ...parse(''), text, filename, positionAt: positionsIn(text) };
  }

  function checkAlone(source: string | SourceFile, options: ParseOptions | undefined): Verdict {
    const given = typeof source === 'string' ? read(source, options) : source;
    if (!isSourceFile(given)) {
      throw new ArgumentError(`check takes source text, but was given ${describeValue(source)}.`);
    }
    const filename = options?.filename ?? given.filename;
    const file = filename === given.filename ? given : { ...given, filename };
    const standard = standardFor(filename);
    if (standard.unchecked) throw standard.unchecked;
    const remarks = judgeRules(new Program([file]), new Map([[file, standard]])).get(file);
    return verdictOn(file, standard, remarks);
  }

  function resultsOf(all: readonly Loaded[]): CourseResult[] {
    const standards = new Map<SourceFile, Standard>();
    for (const { file, path, isImported } of all) {
      const isDisguised = isImported && isOtherLanguage(path, extensions);
      if (!(file instanceof Error))
        standards.set(file, standardFor(path, isDisguised ? `${path}.js` : path));
    }
    const isComplete = standards.size === all.length;
    const remarks = judgeRules(new Program([...standards.keys()]), standards, isComplete);
    const missing = isComplete ? missingFiles(layers, standards) : undefined;
    if (missing) remarks.get(missing.file)?.violations.push(missing.violation);
    // Beside a file that has checks, one that has none is still a part of the program.
    const isChecked =
      !!missing || !isComplete || [...standards.values()].some(({ unchecked }) => !unchecked);

    return all.map((loaded) =>
      orError(() => {
        const { file } = loaded;
        if (file instanceof Error) throw file;
        const standard = standards.get(file);
        if (standard?.unchecked && !isChecked) throw standard.unchecked;
        remarks.get(file)?.violations.push(...unreadCodeIn(loaded, file));
        return verdictOn(file, standard, remarks.get(file));
      }),
    );
  }

  return {
    extensions,
    check(source, options): CourseResult {
      warnOfUnknownOptions(options, PARSE_KEYS);
      return orError(() => checkAlone(source, options));
    },
    checkTogether(files, options = {}): ProgramResult {
      warnOfUnknownOptions(options, ['read']);
      if (!Array.isArray(files) || files.length === 0)
        throw new ArgumentError(
          `checkTogether takes a list of files, but was given ${describeValue(files)}.`,
        );
      const all = loadProgram(files, (file) => read(file.text, parseOptionsOf(file)), options.read);
      const outcome = orError(() => resultsOf(all));
      // If the analysis fails, no file has been judged.
      const results = all.map(({ path }, index) => ({
        path,
        result: (Array.isArray(outcome) ? outcome[index] : outcome) as CourseResult,
      }));
      const has = (status: CourseResult['status']): boolean =>
        results.some(({ result }) => result.status === status);
      return {
        status: has('error') ? 'error' : has('invalid') ? 'invalid' : 'valid',
        files: results,
      };
    },
  };
}

function verdictOn(
  file: SourceFile,
  standard: Standard | undefined,
  remarks: Remarks | undefined,
): Verdict {
  const excess = standard?.excessIn?.(file);
  const violations = [
    // In place, because a copy would not know which features resolve it.
    ...(excess?.violations ?? []).map((each) =>
      Object.assign(each, { severity: 'error' as const }),
    ),
    ...(remarks?.violations ?? []),
  ].sort(bySourceOrder);
  return {
    status: violations.some(({ severity }) => severity === 'error') ? 'invalid' : 'valid',
    violations,
    ...(excess?.missingFeatures ? { missingFeatures: excess.missingFeatures } : {}),
    ...(remarks?.matches.length ? { matches: remarks.matches } : {}),
  };
}

function orError<Result>(judge: () => Result): Result | Extract<CourseResult, { status: 'error' }> {
  try {
    return judge();
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    return { status: 'error', violations: [], error: problem.toJSON() };
  }
}
