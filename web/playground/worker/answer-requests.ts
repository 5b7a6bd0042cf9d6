import type { CallTrace } from '../../../src/index.ts';
import type { Work } from '../work.ts';
import { analyse, describe, type Analysis, type Described, type Problem } from './analyse.ts';
import { rewriteOptionsOf, type Library } from './library.ts';

/** What the worker answers to each kind of request. */
export interface Answers {
  levels: Described[];
  analyse: Analysis;
  run: (CallTrace & { problem?: undefined }) | { problem: Problem };
}

export interface Request {
  kind: keyof Answers;
  work: Work;
}

export function answerRequests(library: Library): void {
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    // A rejected promise would not reach the page by itself.
    answer(library, data).then((result) => postMessage(result), reportError);
  });
}

async function answer(library: Library, { kind, work }: Request): Promise<Answers[typeof kind]> {
  if (kind === 'levels') return describe(Object.values(library.levels));
  if (kind === 'analyse') return analyse(library, work);
  try {
    return await library.traceCall(work.code, work.call, rewriteOptionsOf(work));
  } catch (error) {
    if (error instanceof library.SourceError) return { problem: error.toJSON() };
    throw error;
  }
}
