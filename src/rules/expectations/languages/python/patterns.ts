import type { LoopClause, Pattern } from '../../tree/terms.ts';
import { pattern, variablePattern } from '../builders.ts';
import { lastName } from '../imperative.ts';
import { field, type Reader } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';

export function parametersOf(node: SyntaxNode, read: Reader): Pattern[] {
  return (node.field('parameters')?.namedChildren ?? [])
    .filter(({ type }) => !type.endsWith('_separator'))
    .map((parameter) => patternOf(parameter, read));
}

export function generatorOf(node: SyntaxNode, read: Reader): LoopClause {
  const variables = patternOf(field(node, 'left'), read);
  // Mulang's tree has a tuple even for one variable.
  const isTuple = variables.form?.tag === 'TuplePattern';
  return {
    tag: 'Generator',
    pattern: isTuple ? variables : pattern(variables.node, 'TuplePattern', '', [variables]),
    source: read.field(node, 'right'),
  };
}

/** A parameter, or the variables of a loop. */
function patternOf(node: SyntaxNode, read: Reader): Pattern {
  const [first = node] = node.namedChildren;
  switch (node.type) {
    case 'identifier':
      return variablePattern(node);
    case 'default_parameter':
    case 'typed_default_parameter':
      return { ...patternOf(first, read), terms: [read.field(node, 'value')] };
    case 'typed_parameter':
    case 'list_splat_pattern':
    case 'dictionary_splat_pattern':
      return patternOf(first, read);
    case 'pattern_list':
    case 'tuple_pattern':
    case 'list_pattern': {
      const parts = node.namedChildren.map((part) => patternOf(part, read));
      return pattern(node, 'TuplePattern', '', parts);
    }
    default:
      return pattern(node, 'OtherPattern', node.type, [], [read.term(node)]);
  }
}

/** What an `except` receives. */
export function caughtBy(clause: SyntaxNode, read: Reader): Pattern {
  const [value, second] = clause.fields('value');
  if (!value) return pattern(clause, 'WildcardPattern');
  const hasAs = value.type === 'as_pattern';
  const classes = classesIn(hasAs ? (value.namedChildren[0] ?? value) : value, read);
  // Python 2 also has `except ValueError, error`.
  const name = hasAs ? field(value, 'alias') : (clause.field('alias') ?? second);
  return name ? pattern(name, 'AsPattern', name.text, [classes]) : classes;
}

function classesIn(node: SyntaxNode, read: Reader): Pattern {
  if (/^(identifier|attribute)$/.test(node.type))
    return pattern(node, 'TypePattern', lastName(node));
  if (!/^(tuple|parenthesized_expression)$/.test(node.type)) return patternOf(node, read);
  const parts = node.namedChildren.map((part) => classesIn(part, read));
  return pattern(node, 'UnionPattern', '', parts);
}

/** The pattern of a `case`. */
export function casePatternOf(node: SyntaxNode, read: Reader): Pattern {
  const { type, text, namedChildren } = node;
  const partsFrom = (start: number): Pattern[] =>
    namedChildren.slice(start).map((part) => casePatternOf(part, read));
  if (text === '_') return pattern(node, 'WildcardPattern');
  if (/^(-?[\d.]|\w*['"]|(True|False|None)$)/.test(text) && namedChildren.length <= 1) {
    if (type !== 'case_pattern' || text.startsWith('-'))
      return pattern(node, 'LiteralPattern', text);
  }
  switch (type) {
    case 'case_pattern':
    case 'splat_pattern':
      return partsFrom(0)[0] ?? pattern(node, 'WildcardPattern');
    case 'string':
    case 'concatenated_string':
      return pattern(node, 'LiteralPattern', text);
    case 'identifier':
    case 'dotted_name':
      return text.includes('.')
        ? pattern(node, 'OtherPattern', type, [], read.all(namedChildren))
        : variablePattern(node);
    case 'class_pattern':
      return pattern(node, 'ApplicationPattern', lastName(namedChildren[0] ?? node), partsFrom(1));
    case 'keyword_pattern':
      return pattern(node, 'OtherPattern', type, partsFrom(1));
    default:
      return pattern(node, COMPOUND_PATTERNS.get(type) ?? 'OtherPattern', '', partsFrom(0));
  }
}

const COMPOUND_PATTERNS = new Map([
  ['tuple_pattern', 'TuplePattern'],
  ['list_pattern', 'ListPattern'],
  ['union_pattern', 'UnionPattern'],
] as const) as ReadonlyMap<string, 'TuplePattern' | 'ListPattern' | 'UnionPattern'>;
