import { parseDocument, stringify } from 'yaml';
import { parseConfigText } from '../../../src/course/config-text.ts';
import type * as Module from '../../../src/grading/practice/index.ts';
import type { SharedConfig } from '../../../src/course/share/share-config.ts';
import type { TestResult } from '../../../src/sandbox/tests/test-plan.ts';
import type { Work } from '../work.ts';
import type { Problem } from './analyse.ts';
import { configProblem } from './check-work.ts';
import { filenameOf } from './library.ts';

/** The build hands the compiled one to the worker, so that it shares the library's parser and sandbox. */
export type PracticeModule = typeof Module;

type OrProblem<Answer> = (Answer & { problem?: undefined }) | { problem: Problem };

/** None of them holds the rewrite, beyond the hints that the config allows. */
export interface PracticeAnswers {
  share: OrProblem<SharedConfig>;
  brief: OrProblem<Module.Brief>;
  judge: OrProblem<Module.Progress>;
  test: OrProblem<TestResult>;
  solve: OrProblem<{ isSolved: boolean }>;
}

export async function practise(
  { Practice, shareConfig }: PracticeModule,
  kind: keyof PracticeAnswers,
  work: Work,
  index: number,
): Promise<PracticeAnswers[typeof kind]> {
  const file = { path: filenameOf(work), text: work.code };
  try {
    const config = parseConfigText(work.config, { parseDocument });
    if (kind === 'share') return shareConfig(config, { paths: [file.path] }, { stringify });
    const practice = new Practice(config);
    if (kind === 'brief') return practice.brief(file.path);
    if (kind === 'solve') return { isSolved: await practice.isSolvedBy(file) };
    return kind === 'judge' ? practice.judge(file) : await practice.test(index, file);
  } catch (error) {
    return { problem: { code: 'unsupported-sample', message: configProblem(error) } };
  }
}
