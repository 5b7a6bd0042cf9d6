import type { Program } from '../../../analysis/program.ts';
import type { Region } from '../../../analysis/region.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { contains } from '../../../syntax/spans.ts';
import { termsAt, termsOf } from '../tree/program-terms.ts';
import { termsIn, type Term } from '../tree/terms.ts';

/**
 * What a context such as `total` covers. With `calls`, what `in` does. With `mentions`, the same
 * function and all that it names. `mulang` starts from every declaration of that name, follows
 * mentions, and takes code as it is written, whether or not it can run.
 */
export type Policy = 'calls' | 'mentions' | 'mulang';

/** The terms that an inspection looks at. */
export interface Excerpt {
  program: Program;
  region: Region;
  policy: Policy;
  /** What it starts from. The whole of a program has none. */
  roots: readonly Term[] | undefined;
  terms: readonly Term[];
  includes: (node: Node) => boolean;
  /** The name of the context, if there is one. */
  owner: string | undefined;
  /** The same code for the other purpose: to require `Not:UsesLoop` is to forbid `UsesLoop`. */
  opposite: () => Excerpt;
}

export function excerptOf(region: Region, policy: Policy): Excerpt {
  const { program, focus } = region;
  const includes = (node: Node): boolean => region.includes(program.fileOf(node), node);
  return {
    program,
    region,
    policy,
    roots: focus && termsAt(program, [...focus.starts]),
    terms: termsOf(program).filter((term) => includes(codeOf(term))),
    includes,
    owner: focus?.name.split('.').at(-1),
    opposite: () => excerptOf(policy === 'mulang' ? region : region.opposite(), policy),
  };
}

/** The roots and what is in them, as far as the region has it. */
export function excerptAt(
  roots: readonly Term[],
  region: Region,
  policy: Policy,
  owner?: string,
): Excerpt {
  const { program } = region;
  const isInRegion = (node: Node): boolean => region.includes(program.fileOf(node), node);
  const isInRoot = (node: Node): boolean =>
    roots.some(
      (root) => contains(root.node, node) && program.fileOf(root.node) === program.fileOf(node),
    );
  return {
    program,
    region,
    policy,
    roots,
    terms: [...new Set(roots.flatMap((root) => termsIn(root)))].filter((term) =>
      isInRegion(codeOf(term)),
    ),
    includes: (node) => isInRoot(node) && isInRegion(node),
    owner,
    opposite: () =>
      excerptAt(roots, policy === 'mulang' ? region : region.opposite(), policy, owner),
  };
}

/** The term of `const f = () => …` is where its function is, and runs if that does. */
export function codeOf(term: Term): Node {
  return 'functionNode' in term ? term.functionNode : term.node;
}
