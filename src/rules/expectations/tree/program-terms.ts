import type { Program } from '../../../analysis/program.ts';
import type { SourceFile } from '../../../syntax/parse.ts';
import { estreeOf, type Origin } from './origin.ts';
import { patternsOf } from './shapes.ts';
import { childrenOf, isDeclaration, termsIn, type Term } from './terms.ts';
import { treeOf } from './translate.ts';
import { isTranslated } from './translated-file.ts';

/** One for each file. */
export function treesOf(program: Program): readonly Term[] {
  return program.once(treesOf, () =>
    program.files.map((file) => (isTranslated(file) ? file.tree : treeOf(file.program))),
  );
}

export function termsOf(program: Program): readonly Term[] {
  return program.once(termsOf, () => treesOf(program).flatMap((tree) => termsIn(tree)));
}

/** The terms of the files that are not JavaScript. */
export function translatedTermsOf(program: Program): readonly Term[] {
  return program.once(translatedTermsOf, () =>
    program.files.filter(isTranslated).flatMap(({ tree }) => termsIn(tree)),
  );
}

/** Declarations are known by the node of their name, and functions and classes by their own too. */
export function termsAt(program: Program, nodes: readonly Origin[]): Term[] {
  const byNode = program.once(termsAt, () => {
    const index = new Map<Origin, Term>();
    for (const term of termsOf(program)) {
      if ('functionNode' in term) index.set(term.functionNode, term);
      if (term.tag === 'Class') index.set(term.node, term);
      if (isDeclaration(term)) index.set(term.nameNode, term);
    }
    return index;
  });
  return nodes.flatMap((node) => byNode.get(node) ?? []);
}

/** The terms around a term, innermost first. */
export function termsAround(program: Program, term: Term): Term[] {
  const parents = program.once(termsAround, () => {
    const index = new Map<Term, Term>();
    for (const parent of termsOf(program)) {
      for (const child of childrenOf(parent)) if (!index.has(child)) index.set(child, parent);
    }
    return index;
  });
  const around = [];
  for (let outer = parents.get(term); outer; outer = parents.get(outer)) around.push(outer);
  return around;
}

export function fileAt(program: Program, origin: Origin): SourceFile {
  const [first, second] = program.files;
  if (first && !second) return first;
  const node = estreeOf(origin);
  if (node) return program.fileOf(node);
  const file = program.once(fileAt, () => translatedOwnersIn(program)).get(origin);
  if (!file) throw new Error(`This ${origin.type} is in none of the program's files.`);
  return file;
}

function translatedOwnersIn({ files }: Program): Map<Origin, SourceFile> {
  const owners = new Map<Origin, SourceFile>();
  for (const file of files.filter(isTranslated)) {
    for (const origin of termsIn(file.tree).flatMap(originsOf)) owners.set(origin, file);
  }
  return owners;
}

function originsOf(term: Term): Origin[] {
  const parts = [
    term,
    ...patternsOf(term).flatMap((pattern) => [pattern, ...pattern.bindings]),
    ...(term.tag === 'Try' ? term.catches : []),
    ...('equations' in term ? (term.equations ?? []) : []),
  ];
  return [
    ...parts.map(({ node }) => node),
    ...('nameNode' in term ? [term.nameNode] : []),
    ...('functionNode' in term ? [term.functionNode] : []),
  ];
}
