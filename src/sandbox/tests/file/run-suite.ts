import { SUITE_SCRIPT } from '#suite-script';
import { isRelative } from '../../../analysis/import-paths.ts';
import { fileMeantBy, prepare, resolveImport } from '../program/resolve-import.ts';
import { SECRET } from '../program/secret.ts';
import type { Resolution, Stop } from '../protocol.ts';
import { lacking, runInSandbox, shortened, STOPS, type Verdict } from '../run-in-sandbox.ts';
import type { FileTest, TestResult, Work } from '../test-plan.ts';

export interface Outcome extends TestResult {
  stop?: Stop;
}

export interface Entry {
  name: string;
  /** Absent until the test has run. */
  outcome?: Outcome | undefined;
  /** Those of `node:test`, which only running their parent makes known. */
  subtests: Outcome[];
}

export interface SuiteRun {
  entries: Entry[];
  /** Why the file could not be loaded. */
  problem?: Verdict | undefined;
}

interface Options {
  omitted?: readonly number[];
  deepStack?: boolean;
}

/** Runs a test file once, until its end or until the sandbox stops it. With no work, it only lists the tests. */
export async function runSuite(
  test: FileTest,
  work: Work | undefined,
  options: Options = {},
): Promise<SuiteRun> {
  const { omitted = [], deepStack = false } = options;
  const run: SuiteRun = { entries: [] };
  let current: Entry | undefined;
  let lack: string | undefined;
  let lackOfAll: string | undefined;
  let earlierLack: string | undefined;
  let phase: 'loading' | 'testing' | 'done' = 'loading';

  function outcomeOf(kind: string, text: string): Outcome {
    // A test may fail for what an earlier one left undone.
    const missing = lack ?? lackOfAll ?? (kind === 'failed' ? earlierLack : undefined);
    if (kind === 'skipped') return { status: kind };
    if (missing) return { status: 'unjudged', message: `It ${lacking(missing)}` };
    if (kind === 'passed') return { status: kind };
    if (kind === 'failed') return { status: kind, message: shortened(text, 600) };
    // The deep stack holds as many calls as Node's.
    return stopped(deepStack && text === 'too-deep' ? 'endless-recursion' : (text as Stop));
  }
  function hear(topic: string, [first = '', second = '', third = '']: string[]): void {
    if (topic === 'unlike') lack ??= first;
    else if (topic === 'test') run.entries.push({ name: first, subtests: [] });
    else if (topic === 'subtest')
      current?.subtests.push({ name: third, ...outcomeOf(first, second) });
    else if (topic === 'load-error') run.problem = outcomeOf(first, second) as Verdict;
    else if (topic === 'done') phase = 'done';
    else if (topic === 'loaded') [phase, lackOfAll, lack] = ['testing', lack, undefined];
    else if (topic === 'begin') current = run.entries[Number(first)];
    else if (current) {
      current.outcome = outcomeOf(first, second);
      if (first !== 'skipped') [earlierLack, lack] = [earlierLack ?? lack, undefined];
      current = undefined;
    }
  }

  const texts = [test.file, ...test.support].map(({ text }) => text).join('\n');
  const interruption = await runInSandbox({
    runtime: SUITE_SCRIPT,
    request: {
      secret: SECRET,
      path: test.file.path,
      isVitest: /['"]vitest['"]|\bvi\.\w+\(/.test(texts),
      lists: !work,
      omitted,
      assigned: [...texts.matchAll(/\.(\w+)\s*=(?![=>])/g)].map(([, name = '']) => name),
    },
    deepStack,
    resolve: (specifier, from, isTeachers) => resolve(specifier, from, isTeachers, test, work),
    hear,
  });
  if (interruption === undefined || (phase as string) === 'done') return run;
  const verdict =
    typeof interruption === 'string'
      ? stopped(interruption)
      : { status: 'unjudged' as const, message: interruption.problem };
  if (current) current.outcome = verdict;
  else run.problem = verdict;
  return run;
}

function resolve(
  specifier: string,
  from: string,
  isTeachers: boolean,
  test: FileTest,
  work: Work | undefined,
): Resolution {
  if (from === '') return prepare(test.file, 'teacher');
  const support = isTeachers ? fileMeantBy(specifier, from, test.support) : undefined;
  if (support) return prepare(support, 'teacher');
  if (work) return resolveImport(specifier, from, work.files, 'imported');
  return { kind: isRelative(specifier) ? 'stub' : 'package' };
}

function stopped(stop: Stop): Verdict & Outcome {
  const { status, message } = STOPS[stop];
  return { status, message: `It ${message}`, stop };
}
