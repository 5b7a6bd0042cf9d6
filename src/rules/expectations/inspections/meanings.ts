import { scopesOf } from '../../../analysis/analyse-scopes.ts';
import type { Node, Program } from '../../../syntax/nodes.ts';
import { oncePerProgram } from '../../../syntax/once-per-program.ts';
import { withoutTypes } from '../../../syntax/shapes.ts';
import { programOf } from '../../../analysis/program.ts';
import { isDeclaration, isSubroutine, termsIn, type Term } from '../tree/terms.ts';
import { treeOf } from '../tree/translate.ts';

interface Index {
  /** Declarations by the node of their name, and functions and classes by their own node too. */
  byNode: Map<Node, Term>;
  /** Attributes and the like. No analysis says whose `x.weight` is, so they go by name. */
  fields: Map<string, Term[]>;
  hasMembers: boolean;
}

const indexOf = oncePerProgram((program): Index => {
  const index: Index = { byNode: new Map(), fields: new Map(), hasMembers: false };
  for (const term of termsIn(treeOf(program))) {
    if ('functionNode' in term) index.byNode.set(term.functionNode, term);
    if (term.tag === 'Class') index.byNode.set(term.node, term);
    index.hasMembers ||= MAY_HOLD_FUNCTIONS.has(term.tag);
    if (!isDeclaration(term)) continue;
    index.byNode.set(term.nameNode, term);
    const isField = ['Attribute', 'Object', 'Variable'].includes(term.tag) && !term.keyword;
    if (isField && !index.fields.get(term.name)?.push(term)) index.fields.set(term.name, [term]);
  }
  return index;
});

const MAY_HOLD_FUNCTIONS = new Set(['Object', 'MuObject', 'Class', 'FieldAssignment']);

export function termsAt(program: Program, nodes: readonly Node[]): Term[] {
  const { byNode } = indexOf(program);
  return nodes.flatMap((node) => byNode.get(node) ?? []);
}

export function valuesOf(program: Program, node: Node): Term[] {
  return termsAt(program, programOf(program).values.of(node));
}

/** What a name or a member stands for. A parameter hides a function of the same name. */
export function meaningsOf(program: Program, term: Term): Term[] {
  if (term.tag === 'Reference') return variableMeanings(program, term.node);
  if (term.tag === 'FieldReference') return memberMeanings(program, term.node, term.name);
  if (term.tag === 'FieldAssignment' && term.node.type === 'AssignmentExpression') {
    const members = memberMeanings(program, term.node.left, term.name);
    return members.filter((member) => member.tag === 'Method' && member.kind === 'set');
  }
  if (term.tag !== 'Send' || term.node.type !== 'CallExpression') return [];
  return memberMeanings(program, withoutTypes(term.node.callee), term.message.name);
}

function variableMeanings(program: Program, node: Node): Term[] {
  const reference = scopesOf(program).referenceOf(node);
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

function memberMeanings(program: Program, node: Node, name: string): Term[] {
  const { fields, hasMembers } = indexOf(program);
  if (!hasMembers) return [];
  return [...(fields.get(name) ?? []), ...valuesOf(program, node)];
}
