import type { CallTrace } from '../../../src/index.ts';
import type { WorkToRun } from '../work.ts';
import { analyse, describe, type Analysis, type Described, type Problem } from './analyse.ts';
import { rewriteOptionsOf, type Library } from './library.ts';
import { practise, type PracticeAnswers, type PracticeModule } from './practise.ts';

/** What the worker answers to each kind of request. */
export interface Answers extends PracticeAnswers {
  levels: Described[];
  analyse: Analysis;
  run: (CallTrace & { problem?: undefined }) | { problem: Problem };
}

export interface Request {
  kind: keyof Answers;
  work: WorkToRun;
  /** Which of an exercise's tests to run. */
  index: number;
}

export function answerRequests(library: Library, practice: PracticeModule): void {
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    // A rejected promise would not reach the page by itself.
    answer(library, practice, data).then((result) => postMessage(result), reportError);
  });
}

async function answer(
  library: Library,
  practice: PracticeModule,
  { kind, work, index }: Request,
): Promise<Answers[typeof kind]> {
  if (kind === 'levels') return describe(Object.values(library.levels));
  if (kind === 'analyse') return analyse(library, work);
  if (kind !== 'run') return practise(practice, kind, work, index);
  try {
    const kinds = work.isAlone ? [] : undefined;
    const options = { ...rewriteOptionsOf(work), kinds, answers: work.answers };
    return await library.traceCall(work.code, work.call, options);
  } catch (error) {
    if (error instanceof library.SourceError) return { problem: error.toJSON() };
    throw error;
  }
}
