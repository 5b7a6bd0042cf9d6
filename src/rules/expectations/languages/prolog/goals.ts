import type { Pattern, Term } from '../../tree/terms.ts';
import { none, other, pattern, sequence, variablePattern } from '../builders.ts';
import type { PrologTerm } from './read.ts';

/** Predicates that run some of their arguments, with the positions of those. */
const GOAL_ARGUMENTS = new Map<string, number[]>([
  ...['call', 'once', 'ignore', 'initialization', 'phrase'].map(runsAt(0)),
  ...['maplist', 'include', 'exclude', 'partition', 'foldl', 'predsort'].map(runsAt(0)),
  ...['findall', 'bagof', 'setof', 'aggregate', 'aggregate_all', 'limit', '^', '>>'].map(runsAt(1)),
  ['catch', [0, 2]],
]);

const ARITHMETIC = new Set(['abs', 'round', 'mod', 'div', 'rem', 'max', 'min', 'sqrt', 'truncate']);

export function goal(node: PrologTerm): Term {
  const [first, second, third] = node.parts;
  if (node.type === 'list' || node.type === 'string') return other(node, [], 'Terminals');
  if (!first) return call(node);
  if (second && isOperation(node, ';') && isOperation(first, '->', '*->')) {
    return conditional(node, first, goal(second));
  }
  if (isOperation(node, ',', ';', '|')) return sequence(node, chain(node).map(goal));
  if (isOperation(node, '->', '*->')) return conditional(node, node, none(node));
  if (second && isOperation(node, ':')) return goal(second);

  const indicator = `${node.text}/${String(node.parts.length)}`;
  if (indicator === '{}/1') return goal(first);
  if (indicator === 'not/1' || indicator === '\\+/1')
    return { tag: 'Not', node, value: goal(first) };
  if (indicator === 'forall/2' && second) {
    return { tag: 'Forall', node, condition: goal(first), goal: goal(second) };
  }
  if (indicator === 'findall/3' && second && third) {
    return { tag: 'Findall', node, template: goal(first), goal: goal(second), result: goal(third) };
  }
  return call(node);
}

export function patternOf(node: PrologTerm): Pattern {
  const { type, text, parts } = node;
  switch (type) {
    case 'variable':
      return text === '_' ? pattern(node, 'WildcardPattern') : variablePattern(node);
    case 'number':
      // To Mulang every number is a float.
      return pattern(node, 'LiteralPattern', /^-?\d+$/.test(text) ? `${text}.0` : text);
    case 'atom':
    case 'string':
      return pattern(node, 'LiteralPattern', text);
    case 'list':
      return pattern(node, 'ListPattern', '', parts.map(patternOf));
    case 'operation':
      return text === ','
        ? pattern(node, 'TuplePattern', '', chain(node).map(patternOf))
        : pattern(node, 'ApplicationPattern', text, parts.map(patternOf));
    case 'compound': {
      const tag = ARITHMETIC.has(text) ? 'ApplicationPattern' : 'FunctorPattern';
      return pattern(node, tag, text, parts.map(patternOf));
    }
  }
}

export function isOperation({ type, text }: PrologTerm, ...operators: string[]): boolean {
  return type === 'operation' && operators.includes(text);
}

function call(node: PrologTerm): Term {
  const parameters = node.parts.map((part, index) => {
    const isRun = GOAL_ARGUMENTS.get(node.text)?.includes(index) && part.type !== 'variable';
    return isRun ? { ...patternOf(part), terms: [goal(part)] } : patternOf(part);
  });
  return { tag: 'Exist', node, name: node.text, parameters };
}

function conditional(node: PrologTerm, arrow: PrologTerm, alternative: Term): Term {
  const [condition = none(node), consequent = none(node)] = arrow.parts.map(goal);
  return { tag: 'If', node, condition, consequent, alternative };
}

/** `a, b, c` is read as `a, (b, c)`. */
function chain(node: PrologTerm): PrologTerm[] {
  const [left, right] = node.parts;
  if (!left || !right || (isOperation(left, '->', '*->') && node.text === ';')) return [node];
  return [left, ...(isOperation(right, node.text) ? chain(right) : [right])];
}

function runsAt(position: number): (name: string) => [string, number[]] {
  return (name) => [name, [position]];
}
