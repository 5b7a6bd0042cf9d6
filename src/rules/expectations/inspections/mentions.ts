/** Mulang's kind of reach: to name a declaration is to use it, whether or not it is called. */
import { scopesOf } from '../../../analysis/analyse-scopes.ts';
import type { Program } from '../../../analysis/program.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { isClass, withoutTypes } from '../../../syntax/shapes.ts';
import { termsAt, termsOf } from '../tree/program-terms.ts';
import { statementsOf } from '../tree/shapes.ts';
import { childrenOf, isDeclaration, isSubroutine, type Term } from '../tree/terms.ts';
import { append } from '../../../syntax/groups.ts';
import { estreeOf } from '../tree/origin.ts';
import { namesakesOf } from './namesakes.ts';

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
  const node = estreeOf(term.node);
  if (!node) return namesakesOf(program, term);
  if (term.tag === 'Application' && term.callee.node.type === 'Super') {
    return constructionOfParent(program, node);
  }
  const meanings = meaningsOf(program, term);
  if (!meanings.some(({ tag }) => tag === 'Class')) return meanings;

  const { parent, key } = program.pathOf(node) ?? {};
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
    const written = term.parent && estreeOf(term.parent.node);
    for (const parent of written ? valuesOf(program, written) : []) line.add(parent);
  }
  return members;
}

export function runsAtConstruction(member: Term): boolean {
  return member.tag === 'Attribute' || (member.tag === 'Method' && member.kind === 'constructor');
}

function constructionOfParent(program: Program, inside: Node): Term[] {
  let path = program.pathOf(inside);
  while (path && !isClass(path.node)) path = path.parent;
  const parent = path && isClass(path.node) && path.node.superClass;
  return parent ? valuesOf(program, parent).flatMap((term) => constructionOf(program, term)) : [];
}

/** What a name or a member stands for. A parameter hides a function of the same name. */
export function meaningsOf(program: Program, term: Term): Term[] {
  const node = estreeOf(term.node);
  if (!node) return namesakesOf(program, term);
  if (term.tag === 'Reference') return variableMeanings(program, node);
  if (term.tag === 'FieldReference') return memberMeanings(program, node, term.name);
  if (term.tag === 'FieldAssignment' && node.type === 'AssignmentExpression') {
    const members = memberMeanings(program, node.left, term.name);
    return members.filter((member) => member.tag === 'Method' && member.kind === 'set');
  }
  if (term.tag !== 'Send' || node.type !== 'CallExpression') return [];
  return memberMeanings(program, withoutTypes(node.callee), term.message.name);
}

function variableMeanings(program: Program, node: Node): Term[] {
  const reference = scopesOf(program.fileOf(node).program).referenceOf(node);
  if (!reference || reference.binding?.kind === 'parameter') return [];
  const declarations = reference.binding?.declarations ?? [];
  const declared = termsAt(
    program,
    // The name of `const f = function g() {}` is `f`, so `g` is known only by its function.
    declarations.flatMap(({ identifier, node: declaration }) => [identifier, declaration]),
  );
  const isSettled = declared.length > 0 && declared.every(isSubroutine);
  if (isSettled) return declared;
  // A function may be assigned to it later.
  return [...declared, ...valuesOf(program, node)];
}

/** No analysis says whose `x.weight` is, so attributes go by their names. */
function memberMeanings(program: Program, node: Node, name: string): Term[] {
  const fields = program.once(memberMeanings, () => {
    const byName = new Map<string, Term[]>();
    for (const term of termsOf(program).filter(isDeclaration)) {
      const isField = ['Attribute', 'Object', 'Variable'].includes(term.tag) && !term.keyword;
      if (isField) append(byName, term.name, term);
    }
    return byName;
  });
  return [...(fields.get(name) ?? []), ...valuesOf(program, node)];
}

function valuesOf(program: Program, node: Node): Term[] {
  return termsAt(program, program.values.of(node));
}
