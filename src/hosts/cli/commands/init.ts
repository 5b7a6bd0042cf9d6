import { existsSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { normalisedPath } from '../../../analysis/import-paths.ts';
import { functionsOfferedBy } from '../../../course/offered-functions.ts';
import { starterConfig, type Offered } from '../../../course/starter-config.ts';
import type { Level } from '../../../features/levels.ts';
import { parsedIfCode } from '../../../grading/libraries-in-use.ts';
import { mayExhaustHeap } from '../../files/heap.ts';
import type { Source } from '../../files/read-source.ts';
import { readReference } from '../../grades/read-tests.ts';
import { levels, suggester, type Feature, type Needs } from '../../../features/index.ts';
import { configsIn } from '../../files/find-config.ts';
import type { InputOptions } from '../../files/find-inputs.ts';
import { processInputs, type Job } from '../../files/process-inputs.ts';
import { describeSystemError } from '../../files/system-error.ts';
import { featureSetLines } from '../../../output/feature-set.ts';
import { count } from '../../../output/wording.ts';
import { parseOptionsOf } from '../../../syntax/parse.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { reportFailure } from '../failed-files.ts';
import { libraryFor, libraryJob } from '../suggest-library.ts';
import { lookUpName } from '../names.ts';
import type { Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';
import { workersFor } from '../worker-jobs.ts';

export interface InitFlags extends InputOptions {
  level?: string;
  force?: boolean;
  library?: boolean;
}

const CONFIG = 'alacarte.config.yaml';
const INSTALLED_SCHEMA = 'node_modules/features-a-la-carte/schema.json';

export async function run(
  paths: string[],
  flags: InitFlags,
  { messages, skippedLink }: Terminal,
): Promise<ExitStatus> {
  assertRoomForConfig(flags);
  const given = levelFrom(flags) ?? (paths.length === 0 ? levels.functional : undefined);
  const { suggest } = suggester({ allowed: given ? [given] : [] });

  const workers = workersFor('init', flags);
  const outcomes = processInputs(paths, jobFor(flags), { ...flags, workers }, { skippedLink });
  const solutions: (Source & { result: Needs })[] = [];
  let failed = false;
  for await (const file of outcomes) {
    if ('error' in file) reportFailure(file, messages);
    else solutions.push(file);
    failed ||= 'error' in file;
  }
  const set = suggest(solutions.map(({ result }) => result));
  if (failed || !set.features) {
    const uncovered = set.features ? [] : featureSetLines(set);
    messages.writeLines([...uncovered, 'No config was written: it would reject a solution.']);
    return EXIT_STATUS.objection;
  }

  const library = flags.library
    ? libraryFor(solutions.map((file) => ({ ...file, result: libraryJob(file) })))
    : undefined;
  if (library && !library.library) {
    const places = featureSetLines({ ...library, features: null });
    messages.writeLines([...places, 'No config was written: it would reject a solution.']);
    return EXIT_STATUS.objection;
  }
  const level = given ?? lowestLevelWith(set.features);
  const allow = given ? set.features : [];
  const functions = await functionsOf(solutions);
  const isOneFile = solutions.length === 1;
  const schema = existsSync(INSTALLED_SCHEMA) ? INSTALLED_SCHEMA : undefined;
  try {
    writeFileSync(
      CONFIG,
      starterConfig({
        level: level.name,
        allow,
        library: library?.library ?? undefined,
        functions,
        isOneFile,
        schema,
      }),
    );
  } catch (error) {
    messages.writeLines([`Could not write ${CONFIG}: ${describeSystemError(error)}.`]);
    return EXIT_STATUS.objection;
  }
  const tests = functions.filter(({ isComparable }) => isComparable).length;
  const contents = [
    `the level ${level.name}`,
    ...(allow.length > 0 ? [count(allow.length, 'more feature')] : []),
    ...(functions.length > 0 ? [count(functions.length, 'required function')] : []),
    ...(tests > 0 ? [count(tests, 'test')] : []),
  ];
  const next = tests > 0 ? 'grade --one <path>' : 'check <paths>';
  messages.writeLines([
    `Wrote ${CONFIG}, with ${contents.join(', ')}. Try it: alacarte ${next}`,
    ...untested(solutions, functions),
  ]);
  return EXIT_STATUS.fine;
}

function untested(solutions: readonly Source[], functions: readonly Offered[]): string[] {
  const names = functions.filter(({ isComparable }) => !isComparable).map(({ name }) => name);
  if (solutions.length === 0 || (functions.length > 0 && names.length === 0)) return [];
  const subject = names.length > 0 ? names.join(', ') : 'the program';
  return [
    `No test could be made of what ${subject} does. Add some under "tests" before you grade.`,
  ];
}

/** The fewest features would reject most right solutions, for a `const` or an arrow function. */
function lowestLevelWith(names: readonly string[]): Feature {
  const adds = ({ adds: own }: Level): boolean => own.some(({ name }) => names.includes(name));
  return Object.values(levels).findLast(adds) ?? levels.expressions;
}

async function functionsOf(solutions: readonly Source[]): Promise<Offered[]> {
  const { obstacleTo } = await import('../../../sandbox/tests/like/compare-with-reference.ts');
  const files = solutions
    .filter(({ path, text }) => existsSync(path) && !mayExhaustHeap(text, 'job'))
    .flatMap((source) =>
      parsedIfCode({ ...source, path: normalisedPath(relative('.', source.path)) }),
    );
  const functions: Offered[] = [];
  for (const found of functionsOfferedBy(files)) {
    const reference = readReference(found.path, 'like', '.');
    const test = { kind: 'like', reference, function: found.name, recursive: false } as const;
    functions.push({ ...found, isComparable: (await obstacleTo(test)) === undefined });
  }
  return functions;
}

export function jobFor(flags: InitFlags): Job<Needs> {
  const level = levelFrom(flags);
  const { needsOf } = suggester({ allowed: level ? [level] : [] });
  return (source) => needsOf(source.text, parseOptionsOf(source));
}

function levelFrom({ level }: InitFlags): Feature | undefined {
  return level === undefined ? undefined : lookUpName(level, Object.values(levels), 'level');
}

function assertRoomForConfig({ force }: InitFlags): void {
  for (const path of configsIn('.')) {
    if (path !== CONFIG) throw new UsageError(`${path} exists already. Edit it, or remove it.`);
    if (!force) throw new UsageError(`${path} exists already. Add --force to replace it.`);
  }
}
