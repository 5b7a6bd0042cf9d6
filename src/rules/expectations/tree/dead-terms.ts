import type { Program } from '../../../analysis/program.ts';
import { translatedTermsOf } from './program-terms.ts';
import { isSubroutine, termsIn, type Term } from './terms.ts';

/** In other languages than JavaScript: what follows a jump, or stands under a plain `false`. */
export function deadTermsOf(program: Program): ReadonlySet<Term> {
  return program.once(deadTermsOf, () => {
    const roots = translatedTermsOf(program).flatMap(deadChildrenOf);
    return new Set(roots.flatMap((root) => termsIn(root)));
  });
}

function deadChildrenOf(term: Term): Term[] {
  if (term.tag === 'Sequence') return term.ofCases ? [] : statementsAfterJump(term.terms);
  if (term.tag !== 'If' || term.condition.tag !== 'MuBool') return [];
  return [term.condition.value ? term.alternative : term.consequent];
}

/** A function may be hoisted, and a `goto` may lead to a label. */
export function statementsAfterJump(statements: readonly Term[]): Term[] {
  const jump = statements.findIndex(leaves);
  const after = jump < 0 ? [] : statements.slice(jump + 1);
  const label = after.findIndex(({ node }) => node.type.includes('label'));
  return after
    .slice(0, label < 0 ? undefined : label)
    .filter((term) => term.tag !== 'None' && term.tag !== 'Class' && !isSubroutine(term));
}

function leaves(term: Term): boolean {
  if (term.tag === 'If') return leaves(term.consequent) && leaves(term.alternative);
  if (term.tag === 'Sequence') return term.terms.some(leaves);
  return ['Return', 'Raise', 'Break', 'Continue'].includes(term.tag);
}
