import type { Term } from '../../../rules/expectations/tree/terms.ts';

export interface Rewrite {
  /** Before the term's children are rewritten. */
  entering?: (term: Term) => Term;
  leaving?: (term: Term, parent: Term | undefined) => Term;
}

/** A changed copy. A term with two parents is rewritten once. */
export function rewritten(root: Term, { entering, leaving }: Rewrite): Term {
  const done = new Map<Term, Term>();
  const visit = (term: Term, parent?: Term): Term => {
    const known = done.get(term);
    if (known) return known;
    const entered = entering?.(term) ?? term;
    const copy = withTerms(entered, (child) => visit(child, entered)) as Term;
    const result = leaving?.(copy, parent) ?? copy;
    done.set(term, result);
    return result;
  };
  return visit(root);
}

/** Terms are found by looking, so that no kind of term needs a case here. */
function withTerms(holder: object, change: (term: Term) => Term): object {
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    return 'tag' in value && 'node' in value ? change(value as Term) : withTerms(value, change);
  };
  const fields = Object.entries(holder).map(([key, value]): [string, unknown] => [
    key,
    /^node$|Node$/.test(key) ? value : copy(value),
  ]);
  return Object.fromEntries(fields);
}
