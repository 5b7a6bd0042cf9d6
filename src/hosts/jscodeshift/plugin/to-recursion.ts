import type { ASTNode, ASTPath, Collection, File, JSCodeshift } from 'jscodeshift';
import { ArgumentError } from '../../../syntax/argument-error.ts';
import { packageTypeFor } from '../../files/package-type.ts';
import { checkOptions, type RewriteOptions } from '../../../rewrite/options.ts';
import { rewriteChosenLoops } from '../../../rewrite/rewrite-loops.ts';
import { parse } from '../../../syntax/parse.ts';
import { graft } from './graft.ts';
import { followLoops, inSourceOrder, loopsChosenBy, loopsIn } from './loops.ts';
import { filenameLike, parserLike } from './reading.ts';

/**
 * The tree is printed, rewritten as text, and parsed again. Recast then takes the new text for the
 * original and copies it, where printing new nodes could change their meaning.
 */
export function toRecursion(
  j: JSCodeshift,
  chosen: Collection<ASTNode>,
  options: RewriteOptions,
): Collection<File> {
  checkOptions('', options);
  const root = rootOf(j, chosen);
  const wanted = loopsChosenBy(j, chosen);
  if (wanted.size === 0) return root;

  settleRegExps(j, root);
  const source = root.toSource();
  const read = parserLike(j, root);
  const loops = inSourceOrder(loopsIn(j, root), loopsIn(j, read(source)));
  const file = parse(source, {
    filename: options.filename ?? filenameLike(j, root),
    packageType: options.packageType ?? packageTypeFor(options.filename, source),
  });
  const places = loops.flatMap(({ node }, place) => (wanted.has(node) ? [place] : []));
  const result = rewriteChosenLoops(file, new Set(places), options);
  if (result.code === source) return root;

  const rewritten = loops.filter((_, place) => result.rewritten.has(place));
  const kept = loops.filter((_, place) => !result.rewritten.has(place));
  graft(j, root, read(result.code), rewritten);
  settleRegExps(j, root);
  followLoops(j, kept, loopsIn(j, root));
  return root;
}

/** A search gives each `RegExpLiteral` a `value`, which recast would take for an edit and reprint. */
function settleRegExps(j: JSCodeshift, root: Collection<File>): void {
  for (const node of root.find(j.RegExpLiteral).nodes()) {
    const { original } = node as { original?: typeof node | null };
    if (original) original.value ??= node.value;
  }
}

/** `j(path)` and `j(path).find(…)` know their file only through their paths. */
function rootOf(j: JSCodeshift, collection: Collection<ASTNode>): Collection<File> {
  let [path]: (ASTPath | undefined)[] = [...collection.paths(), ...collection.getAST()];
  while (path?.parent) path = path.parent as ASTPath;
  if (path && !j.File.check(path.node))
    throw new ArgumentError(
      'toRecursion needs the whole file. Start from j(source) or from a path.',
    );
  return j(path ? [path] : []) as Collection<File>;
}
