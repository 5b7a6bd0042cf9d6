import type { Origin } from './origin.ts';
import type { Operator, Tag, Term, TermOf } from './terms.ts';

export function none(node: Origin): Term {
  return { tag: 'None', node };
}

export function other(node: Origin, terms: Term[], label = `JS${node.type}`): Term {
  return { tag: 'Other', node, label, terms };
}

export function reference(node: Origin, name: string): TermOf<'Reference'> {
  return { tag: 'Reference', node, name };
}

export function primitiveCall(
  node: Origin,
  operator: Operator,
  spelling: string,
  operands: Term[],
): Term {
  const callee: Term = { tag: 'Primitive', node, operator, spelling };
  return { tag: 'Application', node, callee, arguments: operands };
}

export function sequence(node: Origin, terms: Term[]): Term {
  return terms.length > 1 ? { tag: 'Sequence', node, terms } : (terms[0] ?? none(node));
}

const SORTED_TAGS = ['Function', 'Procedure', 'Method', 'Object'] as const satisfies Tag[];
type Sortable = TermOf<(typeof SORTED_TAGS)[number]>;

/** Mulang sorts declarations whose order does not matter, and its answers follow that order. */
export function block(node: Origin, terms: Term[]): Term {
  const sortable =
    terms.every(isSortable) && new Set(terms.map(({ name }) => name)).size === terms.length;
  return sequence(node, sortable ? [...terms].sort(byTagThenName) : terms);
}

function isSortable(term: Term): term is Sortable {
  return SORTED_TAGS.some((tag) => tag === term.tag) && (term as Sortable).keyword !== 'var';
}

function byTagThenName(a: Sortable, b: Sortable): number {
  return SORTED_TAGS.indexOf(a.tag) - SORTED_TAGS.indexOf(b.tag) || (a.name < b.name ? -1 : 1);
}
