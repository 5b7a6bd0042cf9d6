import type { Operator, Tag, Term } from '../../tree/terms.ts';

/** These are written for what they do. That they also have a value is an accident. */
const COMMANDS = new Set<Tag>([
  ...(['None', 'Return', 'Raise', 'Print', 'While', 'For', 'Repeat'] as const),
  ...(['Variable', 'Assignment', 'FieldAssignment', 'Function', 'Procedure', 'Method'] as const),
]);

/** A method's body, with the `return` that Ruby lets its last expression go without. */
export function withResult(term: Term): Term {
  if (term.tag === 'Sequence') {
    return {
      ...term,
      terms: [...term.terms.slice(0, -1), ...term.terms.slice(-1).map(withResult)],
    };
  }
  if (term.tag === 'If' && term.node.type !== 'conditional') {
    const { consequent, alternative } = term;
    return { ...term, consequent: withResult(consequent), alternative: withResult(alternative) };
  }
  if (term.tag === 'Switch') {
    return { ...term, cases: term.cases.map(inBody), otherwise: withResult(term.otherwise) };
  }
  if (term.tag === 'Try') return { ...inBody(term), catches: term.catches.map(inBody) };
  return isCommand(term) ? term : { tag: 'Return', node: term.node, value: term };
}

function inBody<Owner extends { body: Term }>(owner: Owner): Owner {
  return { ...owner, body: withResult(owner.body) };
}

function isCommand(term: Term): boolean {
  // `@total ||= sum` is written for its value.
  if (term.tag === 'FieldAssignment' && applies(term.value, 'Or')) return false;
  return COMMANDS.has(term.tag) || applies(term, 'Push') || applies(term, 'SetAt');
}

function applies(term: Term, operator: Operator): boolean {
  if (term.tag !== 'Application') return false;
  return term.callee.tag === 'Primitive' && term.callee.operator === operator;
}
