import type { Program } from '../../../analysis/program.ts';
import type { Focus, Region } from '../../../analysis/region.ts';
import type { Origin } from '../tree/origin.ts';
import { contains } from '../../../syntax/spans.ts';
import { deadTermsOf } from '../tree/dead-terms.ts';
import { fileAt, termsAt, termsOf } from '../tree/program-terms.ts';
import { termsIn, type Term } from '../tree/terms.ts';

/**
 * What a context such as `total` covers. With `calls`, what `in` does. With `mentions`, the same
 * function and all that it names. `mulang` starts from every declaration of that name, follows
 * mentions, and takes code as it is written, whether or not it can run.
 */
export type Policy = 'calls' | 'mentions' | 'mulang';

/** A focus on functions that have terms, but no nodes of ESTree. */
export interface TranslatedFocus extends Focus {
  roots: Term[];
}

/** The terms that an inspection looks at. */
export interface Excerpt {
  program: Program;
  region: Region;
  policy: Policy;
  /** What it starts from. The whole of a program has none. */
  roots: readonly Term[] | undefined;
  terms: readonly Term[];
  includes: (node: Origin) => boolean;
  /** The name of the context, if there is one. */
  owner: string | undefined;
  /** The same code for the other purpose: to require `Not:UsesLoop` is to forbid `UsesLoop`. */
  opposite: () => Excerpt;
}

export function excerptOf(region: Region, policy: Policy): Excerpt {
  const { program, focus } = region;
  const includes = (node: Origin): boolean => region.includes(fileAt(program, node), node);
  return {
    program,
    region,
    policy,
    roots: focus && rootsOf(program, focus),
    terms: termsOf(program).filter((term) => isIn(region, term)),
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
  const isInRegion = (node: Origin): boolean => region.includes(fileAt(program, node), node);
  const isInRoot = (node: Origin): boolean =>
    roots.some(
      (root) => contains(root.node, node) && fileAt(program, root.node) === fileAt(program, node),
    );
  return {
    program,
    region,
    policy,
    roots,
    terms: [...new Set(roots.flatMap((root) => termsIn(root)))].filter((term) =>
      isIn(region, term),
    ),
    includes: (node) => isInRoot(node) && isInRegion(node),
    owner,
    opposite: () =>
      excerptAt(roots, policy === 'mulang' ? region : region.opposite(), policy, owner),
  };
}

function isIn({ program, purpose, includes }: Region, term: Term): boolean {
  const code = codeOf(term);
  if (!includes(fileAt(program, code), code)) return false;
  return purpose === 'forbid' || !deadTermsOf(program).has(term);
}

/** The term of `const f = () => …` is where its function is, and runs if that does. */
export function codeOf(term: Term): Origin {
  return 'functionNode' in term ? term.functionNode : term.node;
}

function rootsOf(program: Program, focus: Focus | TranslatedFocus): Term[] {
  return 'roots' in focus ? focus.roots : termsAt(program, [...focus.starts]);
}
