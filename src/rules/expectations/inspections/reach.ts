import type { Node, Program } from '../../../syntax/nodes.ts';
import { pathsOf } from '../../../analysis/path-index.ts';
import { isClass } from '../../../syntax/shapes.ts';
import { statementsOf } from '../tree/shapes.ts';
import { childrenOf, type Term } from '../tree/terms.ts';
import { meaningsOf, valuesOf } from './meanings.ts';

/** The starting points, the declarations that they lead to, those that these lead to, and so on. */
export function termsReachedFrom(
  program: Program,
  starts: readonly Term[],
  follow = codeRunBy,
): Term[] {
  const reached = new Set(starts);
  const seen = new Set(starts);
  for (const term of seen) {
    for (const child of childrenOf(term)) seen.add(child);
    for (const meaning of follow(program, term)) {
      reached.add(meaning);
      seen.add(meaning);
    }
  }
  return [...reached];
}

/** Its meanings, except that `new Tree()` and `Tree.of()` do not run the other methods of `Tree`. */
function codeRunBy(program: Program, term: Term): Term[] {
  if (term.tag === 'Application' && term.callee.node.type === 'Super') {
    return constructionOfParent(program, term.node);
  }
  const meanings = meaningsOf(program, term);
  if (!meanings.some(({ tag }) => tag === 'Class')) return meanings;

  const { parent, key } = pathsOf(program).get(term.node) ?? {};
  const user = parent?.node.type;
  return meanings.flatMap((meaning) => {
    if (meaning.tag !== 'Class') return meaning;
    if (user === 'NewExpression' && key === 'callee') return constructionOf(program, meaning);
    return user === 'MemberExpression' || user === 'BinaryExpression' ? [] : meaning;
  });
}

/** The constructors and fields of a class and of those that it extends. */
function constructionOf(program: Program, own: Term): Term[] {
  const line = new Set([own]);
  const members: Term[] = [];
  for (const term of line) {
    if (term.tag !== 'Class') {
      members.push(term);
      continue;
    }
    members.push(...statementsOf(term.body).filter(runsAtConstruction));
    for (const parent of term.parent ? valuesOf(program, term.parent.node) : []) line.add(parent);
  }
  return members;
}

function runsAtConstruction(member: Term): boolean {
  return member.tag === 'Attribute' || (member.tag === 'Method' && member.kind === 'constructor');
}

function constructionOfParent(program: Program, inside: Node): Term[] {
  let path = pathsOf(program).get(inside);
  while (path && !isClass(path.node)) path = path.parent;
  const parent = path && isClass(path.node) && path.node.superClass;
  return parent ? valuesOf(program, parent).flatMap((term) => constructionOf(program, term)) : [];
}
