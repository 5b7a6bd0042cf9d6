import type { Program } from '../../../analysis/program.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { isDeclaration, termsIn, type Term } from './terms.ts';
import { treeOf } from './translate.ts';

/** One for each file. */
export function treesOf(program: Program): readonly Term[] {
  return program.once(treesOf, () => program.files.map((file) => treeOf(file.program)));
}

export function termsOf(program: Program): readonly Term[] {
  return program.once(termsOf, () => treesOf(program).flatMap((tree) => termsIn(tree)));
}

/** Declarations are known by the node of their name, and functions and classes by their own too. */
export function termsAt(program: Program, nodes: readonly Node[]): Term[] {
  const byNode = program.once(termsAt, () => {
    const index = new Map<Node, Term>();
    for (const term of termsOf(program)) {
      if ('functionNode' in term) index.set(term.functionNode, term);
      if (term.tag === 'Class') index.set(term.node, term);
      if (isDeclaration(term)) index.set(term.nameNode, term);
    }
    return index;
  });
  return nodes.flatMap((node) => byNode.get(node) ?? []);
}
