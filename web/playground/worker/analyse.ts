import type { LoopReport, SourceError } from '../../../src/index.ts';
import type { Work } from '../work.ts';
import { checkWork, type Verdict } from './check-work.ts';
import { filenameOf, rewriteOptionsOf, type Library } from './library.ts';

export interface Described {
  name: string;
  description: string;
}

export interface Results {
  problem?: undefined;
  recursive: string;
  loops: LoopReport[];
  /** Null where no set of features covers the code. */
  featuresBefore: Described[] | null;
  featuresAfter: Described[] | null;
  verdict: Verdict;
}

export type Problem = ReturnType<SourceError['toJSON']>;

export type Analysis = Results | { problem: Problem };

/** All that the page shows while the student types. It runs none of the code. */
export function analyse(library: Library, work: Work): Analysis {
  const featuresIn = (code: string): Described[] | null => {
    const { features } = library.minimalFeatureSet(code, { filename: filenameOf(work) });
    const needed = Object.values(library.features).filter(({ name }) => features?.includes(name));
    return features && describe(needed);
  };
  try {
    const { code, loops } = library.rewriteLoops(work.code, rewriteOptionsOf(work));
    return {
      recursive: code,
      loops,
      featuresBefore: featuresIn(work.code),
      featuresAfter: featuresIn(code),
      verdict: checkWork(library, work),
    };
  } catch (error) {
    if (error instanceof library.SourceError) return { problem: error.toJSON() };
    throw error;
  }
}

/** Without their functions, which cannot be sent to the page. */
export function describe(features: readonly Described[]): Described[] {
  return features.map(({ name, description }) => ({ name, description }));
}
