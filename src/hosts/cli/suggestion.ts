import { suggester, type Feature, type FeatureSet, type Needs } from '../../features/index.ts';
import { isLoopFeature } from '../../features/loops.ts';
import type { Source } from '../files/read-source.ts';
import type { RewriteStyle } from '../../rewrite/options.ts';
import { parseOptionsOf } from '../../syntax/parse.ts';
import { mayHaveLoop } from '../../syntax/shapes.ts';
import { asSourceError } from '../../syntax/source-error.ts';

export interface Suggestion extends FeatureSet {
  /** The set that the files would need after `rewrite`, where that is a smaller one. */
  afterRewrite?: string[];
  /** The same for `rewrite --style lesson`. */
  afterLessonRewrite?: string[];
  /** For a large input, where the rewrite is not tried: the loops in the set. */
  loopFeatures?: string[];
}

export interface Reading extends Source {
  needs: Needs;
}

export interface Adviser {
  /** @throws {SourceError} if the text does not parse */
  read: (source: Source) => Reading;
  advise: (files: readonly Reading[]) => Promise<Suggestion>;
  /** Both steps, for one file alone. */
  adviseOn: (source: Source) => Promise<Suggestion>;
}

/** In characters. Rewriting takes several times as long as finding the set. */
const MOST_TO_REWRITE = 50_000;

/** Finds the smallest set for some files, and tries whether rewriting their loops shrinks it. */
export function adviser(from: readonly Feature[], allowed: readonly Feature[] = []): Adviser {
  const { needsOf, suggest } = suggester({ from, allowed });
  const weightOf = ({ features }: FeatureSet): number =>
    features
      ? from.reduce((sum, { name, weight }) => sum + (features.includes(name) ? weight : 0), 0)
      : Infinity;

  async function needsAfterRewrite(file: Reading, style: RewriteStyle): Promise<Needs> {
    const { text, needs } = file;
    if (!mayHaveLoop(text)) return needs;
    const { rewriteLoops } = await import('../../rewrite/rewrite-loops.ts');
    try {
      const { code } = rewriteLoops(text, { ...parseOptionsOf(file), style });
      return code === text ? needs : needsOf(code, parseOptionsOf(file));
    } catch (error) {
      // `rewrite` would leave such a file as it is.
      if (asSourceError(error)) return needs;
      throw error;
    }
  }

  function read(source: Source): Reading {
    return { ...source, needs: needsOf(source.text, parseOptionsOf(source)) };
  }

  async function advise(files: readonly Reading[]): Promise<Suggestion> {
    const set = suggest(files.map(({ needs }) => needs));
    if (set.features?.length === 0) return set;
    const looping = files.filter(({ text }) => mayHaveLoop(text));
    if (looping.reduce((sum, { text }) => sum + text.length, 0) > MOST_TO_REWRITE) {
      const loopFeatures = set.features?.filter(isLoopFeature) ?? [];
      return loopFeatures.length > 0 ? { ...set, loopFeatures } : set;
    }
    const smallerSetAfter = async (style: RewriteStyle): Promise<string[] | null> => {
      const after = suggest(await Promise.all(files.map((file) => needsAfterRewrite(file, style))));
      return weightOf(after) < weightOf(set) ? after.features : null;
    };
    const afterRewrite = await smallerSetAfter('exact');
    const afterLessonRewrite = await smallerSetAfter('lesson');
    return {
      ...set,
      ...(afterRewrite && { afterRewrite }),
      ...(afterLessonRewrite && { afterLessonRewrite }),
    };
  }

  return { read, advise, adviseOn: (source) => advise([read(source)]) };
}
