import type { Program } from '../analysis/program.ts';
import { ArgumentError } from '../syntax/argument-error.ts';
import { describeValue } from '../rules/arguments.ts';
import { bySourceOrder, isSourceFile } from '../rules/checker.ts';
import { isOtherLanguage } from '../syntax/languages.ts';
import {
  parse,
  PARSE_KEYS,
  parseOptionsOf,
  type ParseOptions,
  type SourceFile,
} from '../syntax/parse.ts';
import { positionsIn } from '../syntax/positions.ts';
import { asSourceError, SourceError, type SourceProblem } from '../syntax/source-error.ts';
import { warnOfUnknownOptions } from '../syntax/unknown-names.ts';
import { ConfigError } from './config-error.ts';
import { missingFiles, unreadCodeIn } from './hand-in.ts';
import { judgeRules, type CourseViolation, type Remarks, type Verdict } from './judge.ts';
import {
  impliedExtensions,
  knownExtensions,
  languageToRead,
  namedExtensions,
} from './languages.ts';
import { loadProgram, type CourseFile, type FileReader, type Loaded } from './load-program.ts';
import { programWith, type Provided } from './provided-code.ts';
import { readConfig } from './read-config.ts';
import { checksSomething, requiredFunctions, type Settings } from './settings.ts';
import { standardsOf, type Standard } from './standards.ts';
import { isUnchanged } from './unchanged.ts';
import type { HintDepth } from '../rules/hint-depths.ts';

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
  /** The extensions that its rules read besides JavaScript's, for `findInputs`. */
  extensions: readonly string[];
  /** Whether the config's `ignore` leaves a file out. `check` judges whatever it is given. */
  ignores: (filename: string) => boolean;
  /** How far the hints for a forbidden loop go. */
  hints: HintDepth;
  /** `filename` is relative to the config's folder. It picks the overrides and the language. */
  check: (source: string | SourceFile, options?: ParseOptions) => CourseResult;
  /** Judges files as one program. `read` is asked for those that they load and that are not given. */
  checkTogether: (files: readonly CourseFile[], options?: { read?: FileReader }) => ProgramResult;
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
  const { layers, tests, starter, ignores, translate } = settings;
  if (!layers.some(checksSomething) && tests.length === 0) {
    throw new ConfigError(
      'This config checks nothing. Give it "level", "allow", "forbid", "require" or "tests".',
    );
  }
  const extensions = knownExtensions(layers);
  const standardFor = standardsOf(settings);

  const required = requiredFunctions(settings);

  function programOf(files: readonly Pick<Parsed, 'file' | 'provided'>[]): Program {
    const origins = files.flatMap(({ file, provided }): [SourceFile, Provided][] => {
      const origin = provided ?? (isUnchanged(file.text, starter?.files ?? []) && 'starter');
      return origin ? [[file, origin]] : [];
    });
    return programWith(
      files.map(({ file }) => file),
      new Map(origins),
      required,
    );
  }

  function read(text: string, { filename, packageType }: ParseOptions = {}): SourceFile {
    if (!isOtherLanguage(filename, extensions)) return parse(text, { filename, packageType });
    const language = languageToRead(filename, standardFor(filename));
    // The other rules parse the text themselves, so its tree here is empty.
    if (!language) return { ...parse(''), text, filename, positionAt: positionsIn(text) };
    if (translate) return translate(text, filename, language);
    throw new SourceError(
      'unsupported-sample',
      `To read ${language.name}, take createCourse from "features-a-la-carte/node".`,
    );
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
    const program = programOf([{ file }]);
    const remarks = judgeRules(program, new Map([[file, standard]])).get(file);
    return verdictOn(file, program, standard, remarks);
  }

  function resultsOf(all: readonly Loaded[]): CourseResult[] {
    const standards = new Map<SourceFile, Standard>();
    const parsed = all.filter(isParsed);
    for (const { file, path, isImported } of parsed) {
      const isDisguised = isImported && isOtherLanguage(path, extensions);
      standards.set(file, standardFor(path, isDisguised ? `${path}.js` : path));
    }
    const program = programOf(parsed);
    const isComplete = standards.size === all.length;
    const remarks = judgeRules(program, standards, isComplete);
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
        const unread = loaded.unread.filter((load) => program.isJudged(file, load));
        remarks.get(file)?.violations.push(...unreadCodeIn(unread, file));
        return verdictOn(file, program, standard, remarks.get(file));
      }),
    );
  }

  return {
    // Tests are a sign that the course is in JavaScript.
    extensions: [
      ...namedExtensions(layers),
      ...(tests.length > 0 ? [] : impliedExtensions(layers)),
    ],
    ignores,
    hints: settings.hints,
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
      const all = loadProgram(files, (file) => read(file.text, parseOptionsOf(file)), options.read)
        // A template with gaps to fill in need not parse.
        .filter((loaded) => isParsed(loaded) || !loaded.provided);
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

type Parsed = Loaded & { file: SourceFile };

function isParsed(loaded: Loaded): loaded is Parsed {
  return !(loaded.file instanceof Error);
}

function verdictOn(
  file: SourceFile,
  { isJudged }: Program,
  standard: Standard | undefined,
  remarks: Remarks | undefined,
): Verdict {
  const excess = standard?.excessIn?.(file, isJudged);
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
