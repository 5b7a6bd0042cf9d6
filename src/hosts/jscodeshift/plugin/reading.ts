import type { Collection, File, JSCodeshift } from 'jscodeshift';

// A collection does not remember its parser or its file, so both are told from its tree.

/** Parses text into the kinds of node that the transform has met so far. */
export function parserLike(
  j: JSCodeshift,
  root: Collection<File>,
): (source: string) => Collection<File> {
  const parsers = likelyParsers(j, root);
  return (source) => {
    const failures: unknown[] = [];
    for (const parser of parsers) {
      try {
        const parsed = j.withParser(parser)(source) as Collection<File>;
        // Flow's parser lists its errors, and does not throw.
        const { errors = [] } = parsed.nodes()[0]?.program as { errors?: { message: string }[] };
        if (errors[0]) throw new SyntaxError(errors[0].message);
        return parsed;
      } catch (error) {
        failures.push(error);
      }
    }
    throw failures[0];
  };
}

function likelyParsers(j: JSCodeshift, root: Collection<File>): string[] {
  // Recast keeps the parser's own tree, which no visitor has filled in with defaults.
  const [file] = root.nodes() as (File & { original?: File })[];
  const program = (file?.original ?? file)?.program ?? {};
  const babelTrees = hasNode(j, root, /^TypeAnnotation$|^TypeAlias$|^TypeParameter/)
    ? ['babylon', 'ts', 'tsx']
    : ['ts', 'tsx', 'babylon'];
  if ('directives' in program) return babelTrees;
  return ['start' in program ? 'babel' : 'flow', ...babelTrees];
}

/** Left to the text, `f<T>(x)` would be read as two comparisons. */
export function filenameLike(j: JSCodeshift, root: Collection<File>): string | undefined {
  if (!hasNode(j, root, /^TS/)) return undefined;
  return hasNode(j, root, /^JSX/) ? 'source.tsx' : 'source.ts';
}

function hasNode(j: JSCodeshift, root: Collection<File>, type: RegExp): boolean {
  return root.find(j.Node, (node) => type.test(node.type)).size() > 0;
}
