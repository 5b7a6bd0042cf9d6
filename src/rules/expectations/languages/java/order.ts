import { isDeclaration, type Tag, type Term } from '../../tree/terms.ts';

const ORDER: Tag[] = [
  'TypeSignature',
  'EntryPoint',
  'Method',
  'PrimitiveMethod',
  'Class',
  'Enumeration',
  'Interface',
];

/** Mulang sorts declarations whose order does not matter, and its signatures follow that order. */
export function inMulangOrder(terms: Term[]): Term[] {
  if (!terms.every(({ tag }) => ORDER.includes(tag))) return terms;
  return [...terms].sort((a, b) => ORDER.indexOf(a.tag) - ORDER.indexOf(b.tag) || byName(a, b));
}

function byName(a: Term, b: Term): number {
  if (!isDeclaration(a) || !isDeclaration(b) || a.name === b.name) return 0;
  return a.name < b.name ? -1 : 1;
}
