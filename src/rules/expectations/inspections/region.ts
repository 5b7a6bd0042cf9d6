import { programOf } from '../../../analysis/program.ts';
import type { Node, Program } from '../../../syntax/nodes.ts';
import { oncePerProgram } from '../../../syntax/once-per-program.ts';
import { isDeclaration, termsIn, type Term } from '../tree/terms.ts';
import { treeOf } from '../tree/translate.ts';
import { termsAt } from './meanings.ts';
import { termsReachedFrom } from './reach.ts';

/** The part of a program that an inspection looks at. */
export interface Region {
  program: Program;
  roots: readonly Term[];
  /** The roots and everything in them, each once. */
  terms: readonly Term[];
  /** The name of the context, if there is one. */
  owner: string | undefined;
}

/** `aBird.position`, and whether what that uses counts too. */
export interface Context {
  name: string;
  transitive: boolean;
}

export const wholeOf = oncePerProgram((program) => regionOf(program, [treeOf(program)]));

export function regionOf(program: Program, roots: readonly Term[], owner?: string): Region {
  return { program, roots, terms: [...new Set(roots.flatMap((root) => termsIn(root)))], owner };
}

const knownRegions = oncePerProgram(() => new Map<string, Region>());

/** A context that is not declared gives a region with no roots. */
export function narrow(outer: Region, context: Context): Region {
  const { program } = outer;
  if (outer !== wholeOf(program)) return around(program, declared(outer, context.name), context);

  const key = `${context.transitive}:${context.name}`;
  let region = knownRegions(program).get(key);
  if (!region) {
    const roots = declared(outer, context.name);
    // `exports.sum = function…` and `Dog.prototype.bark = function…` declare nothing.
    region =
      roots.length > 0
        ? around(program, roots, context)
        : regionOfFunctions(program, [...programOf(program).functionsNamed(context.name)], context);
    knownRegions(program).set(key, region);
  }
  return region;
}

export function regionOfFunctions(program: Program, nodes: Node[], context: Context): Region {
  return around(program, termsAt(program, nodes), context);
}

function around(program: Program, roots: readonly Term[], { name, transitive }: Context): Region {
  const all = transitive ? termsReachedFrom(program, roots) : roots;
  return regionOf(program, all, name.split('.').at(-1));
}

function declared({ terms }: Region, dottedName: string): Term[] {
  let candidates = terms;
  let found: Term[] | undefined;
  for (const name of dottedName.split('.')) {
    if (found) candidates = found.flatMap((term) => termsIn(term));
    found = candidates.filter((term) => isDeclaration(term) && term.name === name);
  }
  return found ?? [];
}
