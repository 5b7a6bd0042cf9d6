import type { Term, TermOf } from '../../tree/terms.ts';
import { other, sequence } from '../builders.ts';
import type { Translator } from '../language.ts';
import { goal, isOperation, patternOf } from './goals.ts';
import { readClauses, type PrologTerm } from './read.ts';
import { syntaxError } from './tokens.ts';

/** Directives that describe the program, and run none of it. */
const DECLARATIVE = new Set([
  ...['dynamic', 'discontiguous', 'multifile', 'table', 'meta_predicate', 'op'],
  ...['module', 'use_module', 'ensure_loaded', 'include', 'encoding', 'set_prolog_flag'],
]);

export const translate: Translator = ({ text }) => {
  const terms = readClauses(text).flatMap((node) => clause(node, text));
  return sequence({ type: 'clauses', start: 0, end: text.length }, terms);
};

function clause(node: PrologTerm, text: string): Term[] {
  const [left, right] = node.parts;
  if (!left || !isOperation(node, ':-', '?-', '-->', '=>')) {
    return [{ tag: 'Fact', node, ...head(node, text) }];
  }
  if (right) return [{ tag: 'Rule', node, ...head(left, text), body: goal(right) }];
  return DECLARATIVE.has(left.text) ? [] : [other(node, [goal(left)], 'Directive')];
}

function head(node: PrologTerm, text: string): Omit<TermOf<'Fact'>, 'tag' | 'node'> {
  const [, unqualified] = node.parts;
  if (unqualified && isOperation(node, ':')) return head(unqualified, text);
  if (isOperation(node, ',', ';', '->')) {
    const message = 'A clause has one head. Is `:-` missing, or is a full stop misplaced?';
    throw syntaxError(message, text, node.start);
  }
  if (node.type !== 'atom' && node.type !== 'compound' && node.type !== 'operation') {
    throw syntaxError('A clause starts with a name in lower case.', text, node.start);
  }
  const end = node.type === 'compound' ? text.indexOf('(', node.start) : node.end;
  return {
    name: node.text,
    nameNode: { type: 'atom', start: node.start, end: Math.max(end, node.start) },
    parameters: node.parts.map(patternOf),
  };
}
