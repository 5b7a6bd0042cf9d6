/** What the translators share. A term with no builder here is written as a literal. */
import { none, other as labelled, primitiveCall, reference, sequence } from '../tree/builders.ts';
import type { Origin } from '../tree/origin.ts';
import {
  termsOfEquation,
  type Callable,
  type Equation,
  type LoopClause,
  type Named,
  type Pattern,
  type PatternForm,
  type Term,
  type TermOf,
} from '../tree/terms.ts';
import type { Operators } from './language.ts';

export { block, none, primitiveCall, reference, sequence } from '../tree/builders.ts';

/** For syntax with no term of its own, so that nothing inside it is hidden. */
export function other(node: Origin, terms: Term[], label = node.type): Term {
  return labelled(node, terms, label);
}

export function named(nameNode: Origin & { text: string }): Named {
  return { name: nameNode.text, nameNode };
}

/** The `Primitive` that the language spells so, or else a `Reference`. */
export function operatorOrReference(node: Origin, spelling: string, operators: Operators): Term {
  const operator = Object.hasOwn(operators, spelling) ? operators[spelling] : undefined;
  return operator ? { tag: 'Primitive', node, operator, spelling } : reference(node, spelling);
}

export function operation(
  node: Origin,
  spelling: string,
  operands: Term[],
  operators: Operators,
): Term {
  const callee = operatorOrReference(node, spelling, operators);
  return callee.tag === 'Primitive'
    ? primitiveCall(node, callee.operator, spelling, operands)
    : application(node, callee, operands);
}

export function application(node: Origin, callee: Term, args: Term[]): Term {
  return { tag: 'Application', node, callee, arguments: args };
}

export function send(
  node: Origin,
  receiver: Term,
  message: Origin & { text: string },
  args: Term[],
): Term {
  return {
    tag: 'Send',
    node,
    receiver,
    message: reference(message, message.text),
    arguments: args,
  };
}

/** The fields of a function with one list of parameters and one body. */
export function callable(node: Origin, parameters: Pattern[], body: Term): Callable {
  return { functionNode: node, parameters, body };
}

/** The fields of a function that is defined case by case. */
export function byEquations(node: Origin, equations: Equation[]): Callable {
  const [first, ...others] = equations;
  const terms = [
    ...(first ? termsOfEquation({ ...first, parameters: [] }) : []),
    ...others.flatMap(termsOfEquation),
  ];
  const hasCases = others.length > 0 || Array.isArray(first?.body);
  const body: Term = hasCases
    ? { tag: 'Sequence', node, terms, ofCases: true }
    : sequence(node, terms);
  return { ...callable(node, first?.parameters ?? [], body), equations };
}

/** A loop over a collection or, if `body` is a `Yield`, a comprehension. */
export function forEach(node: Origin, clauses: LoopClause[], body: Term): TermOf<'For'> {
  const first = clauses.find((clause) => clause.tag === 'Generator');
  return {
    tag: 'For',
    node,
    pattern: first?.pattern ?? pattern(node, 'OtherPattern'),
    source: first?.source ?? none(node),
    keyword: undefined,
    clauses,
    body,
  };
}

/** `terms` are its default value, and whatever else in it is code. */
export function pattern(
  node: Origin,
  tag: PatternForm['tag'],
  text = '',
  parts: Pattern[] = [],
  terms: Term[] = [],
): Pattern {
  const isName = tag === 'VariablePattern' || tag === 'ConstantPattern' || tag === 'AsPattern';
  return {
    node,
    name: isName ? text : undefined,
    bindings: [...(isName ? [{ name: text, node }] : []), ...parts.flatMap((one) => one.bindings)],
    terms: [...terms, ...parts.flatMap((one) => one.terms)],
    form: { tag, text, parts },
  };
}

export function variablePattern(node: Origin & { text: string }, terms: Term[] = []): Pattern {
  return pattern(node, 'VariablePattern', node.text, [], terms);
}
