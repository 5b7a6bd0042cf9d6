import type { Equation, LoopClause, Term } from '../../tree/terms.ts';
import { none, other, primitiveCall, sequence } from '../builders.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { declarations } from './declarations.ts';
import { expression, expressionAt } from './expressions.ts';
import { patternOf } from './patterns.ts';

/** What a `where` declares stands before the body, or before the first guard. */
export function equation(
  node: SyntaxNode,
  parameters: readonly SyntaxNode[],
  result = returned,
): Equation {
  const locals = declarations(node.field('binds'));
  const matches = node.fields('match');
  const head = { node, parameters: parameters.map(patternOf) };
  const [first = node] = matches;
  if (!first.field('guards')) {
    return { ...head, body: sequence(node, [...locals, result(expressionAt(first))]) };
  }
  const body = matches.map((match) => ({
    condition: sequence(match, [...(match === first ? locals : []), guardOf(match)]),
    body: result(expressionAt(match)),
  }));
  return { ...head, body };
}

export function returned(value: Term): Term {
  return { tag: 'Return', node: value.node, value };
}

/** Those of a `case`. They give a value, but not that of the function. */
export function alternatives(node: SyntaxNode): Equation[] {
  return (node.field('alternatives')?.fields('alternative') ?? []).map((one) => {
    const patterns = one.field('patterns')?.namedChildren ?? one.fields('pattern');
    return equation(one, patterns, (value) => value);
  });
}

/** `a, b` holds if both do. */
export function guardOf(match: SyntaxNode): Term {
  const [first = none(match), ...others] = (match.field('guards')?.fields('guard') ?? []).map(step);
  return others.reduce((all, next) => primitiveCall(match, 'And', ',', [all, next]), first);
}

/** A line of a `do`, or a qualifier of a comprehension. */
export function loopClause(node: SyntaxNode): LoopClause {
  const pattern = node.field('pattern');
  return pattern
    ? { tag: 'Generator', pattern: patternOf(pattern), source: expressionAt(node) }
    : { tag: 'Guard', condition: step(node) };
}

function step(node: SyntaxNode): Term {
  const pattern = node.field('pattern');
  if (pattern) {
    const equations = [{ node, parameters: [patternOf(pattern)], body: none(node) }];
    return { tag: 'Match', node, value: expressionAt(node), equations };
  }
  if (node.type === 'let') return other(node, declarations(node.field('binds')));
  return sequence(node, node.namedChildren.map(expression));
}
