import type { ASTNode, Collection, File, JSCodeshift, Plugin } from 'jscodeshift';
import {
  minimalFeatureSet,
  type FeatureSet,
  type FeatureSetOptions,
} from '../../../features/index.ts';
import type { RewriteOptions } from '../../../rewrite/options.ts';
import { toRecursion } from './to-recursion.ts';

interface Methods {
  /**
   * Rewrites the loops in this collection. Any other node stands for all the loops within it.
   *
   * @returns the root of the file
   */
  toRecursion(options?: RewriteOptions): Collection<File>;
  /** The smallest set of features that accepts the nodes of this collection, as they are now. */
  requiredFeatures(options?: FeatureSetOptions): FeatureSet;
}

declare module 'jscodeshift/src/Collection.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- merges into jscodeshift's own
  interface Collection<N> extends Methods {}
}

const plugin: Plugin = (core) => {
  const j = core as JSCodeshift;
  // `j.use` knows a plugin by identity, and throws if another copy of it has been there.
  if ('toRecursion' in j([])) return;
  j.registerMethods({
    toRecursion(this: Collection<ASTNode>, options = {}) {
      return toRecursion(j, this, options);
    },
    requiredFeatures(this: Collection<File>, options) {
      return minimalFeatureSet(this.nodes(), options);
    },
  } satisfies Methods);
};

export default plugin;
