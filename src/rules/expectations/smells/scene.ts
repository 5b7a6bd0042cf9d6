import { scopesOf } from '../../../analysis/analyse-scopes.ts';
import type { Program } from '../../../syntax/nodes.ts';
import { oncePerProgram } from '../../../syntax/once-per-program.ts';
import { outlineOf, statementsOf } from '../tree/shapes.ts';
import {
  isDeclaration,
  termsIn,
  type Declaration,
  type Tag,
  type Term,
  type TermOf,
} from '../tree/terms.ts';
import { treeOf } from '../tree/translate.ts';
import type { Scene } from './smell.ts';

export const mulangSceneOf = oncePerProgram((program) => sceneOf(program, false));
export const thoroughSceneOf = oncePerProgram((program) => sceneOf(program, true));

function sceneOf(program: Program, thorough: boolean): Scene {
  const root = treeOf(program);
  const terms = termsIn(root);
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
    scopes: () => scopesOf(program),
    declarations: thorough ? chosenNames(terms, all('MuObject')) : outlineOf(root),
    references: () =>
      terms.filter((term) => term.tag === 'Reference' || term.tag === 'FieldReference'),
  };
}

/** Someone else has usually chosen the keys of a nameless object, and the names that are imported. */
function chosenNames(terms: Term[], literals: TermOf<'MuObject'>[]): Declaration[] {
  const keys = new Set(literals.flatMap(({ body }) => statementsOf(body)));
  return terms.filter(isDeclaration).filter((term) => !keys.has(term) && !isImport(term));
}

function isImport({ node }: Term): boolean {
  const call = node.type === 'VariableDeclarator' ? node.init : undefined;
  return (
    call?.type === 'CallExpression' &&
    call.callee.type === 'Identifier' &&
    call.callee.name === 'require'
  );
}
