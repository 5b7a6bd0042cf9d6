import type { Program } from '../../../analysis/program.ts';
import { termsOf, treesOf } from '../tree/program-terms.ts';
import { outlineOf, statementsOf } from '../tree/shapes.ts';
import {
  isDeclaration,
  type Declaration,
  type Tag,
  type Term,
  type TermOf,
} from '../tree/terms.ts';
import type { TermIndex } from './smell.ts';
import { estreeOf } from '../tree/origin.ts';

export function indexTerms(program: Program, { thorough }: { thorough: boolean }): TermIndex {
  const terms = termsOf(program);
  const byTag = new Map<Tag, Term[]>();
  for (const term of terms) {
    const alike = byTag.get(term.tag);
    if (alike) alike.push(term);
    else byTag.set(term.tag, [term]);
  }
  const all = <Name extends Tag>(...tags: Name[]): TermOf<Name>[] =>
    tags.flatMap((tag) => (byTag.get(tag) ?? []) as TermOf<Name>[]);

  return {
    thorough,
    all,
    program,
    declarations: thorough
      ? chosenNames(terms, all('MuObject'))
      : treesOf(program).flatMap(outlineOf),
    references: () =>
      terms.filter(
        (term) => term.tag === 'Reference' || term.tag === 'FieldReference' || term.tag === 'Exist',
      ),
  };
}

/** Someone else has usually chosen the keys of a nameless object, and the names that are imported. */
function chosenNames(terms: readonly Term[], literals: TermOf<'MuObject'>[]): Declaration[] {
  const keys = new Set(literals.flatMap(({ body }) => statementsOf(body)));
  return terms
    .filter(isDeclaration)
    .filter((term) => term.tag !== 'TypeSignature' && !keys.has(term) && !isImport(term));
}

function isImport(term: Term): boolean {
  const node = estreeOf(term.node);
  const call = node?.type === 'VariableDeclarator' ? node.init : undefined;
  return (
    call?.type === 'CallExpression' &&
    call.callee.type === 'Identifier' &&
    call.callee.name === 'require'
  );
}
