import type { Pattern } from '../../tree/terms.ts';
import { pattern, variablePattern } from '../builders.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { expressionAt } from './expressions.ts';
import { byFixity } from './fixity.ts';
import { bareName, spineOf } from './names.ts';

export function patternOf(node: SyntaxNode): Pattern {
  const inside = (field: string): Pattern[] => node.fields(field).map(patternOf);
  switch (node.type) {
    case 'variable':
      return variablePattern(node);
    case 'wildcard':
      return pattern(node, 'WildcardPattern');
    case 'literal':
    case 'negation':
      return pattern(node, 'LiteralPattern', node.text);
    case 'list':
      return pattern(node, 'ListPattern', '', inside('element'));
    case 'tuple':
      return pattern(node, 'TuplePattern', '', inside('element'));
    case 'as':
      return pattern(node, 'AsPattern', node.field('bind')?.text, inside('pattern'));
    case 'constructor':
    case 'qualified':
    case 'unit':
    case 'apply': {
      const [head, ...parts] = spineOf(node);
      return pattern(node, 'ApplicationPattern', bareName(head).text, parts.map(patternOf));
    }
    case 'record': {
      const name = bareName(node.field('constructor') ?? node).text;
      return pattern(node, 'ApplicationPattern', name, inside('field'));
    }
    case 'infix':
      return byFixity(node, patternOf, (origin, operator, left, right) =>
        pattern(origin, 'InfixApplicationPattern', bareName(operator).text, [left, right]),
      );
    case 'view_pattern':
      return pattern(node, 'OtherPattern', node.type, inside('pattern'), [expressionAt(node)]);
    default: {
      // Parentheses, `!x`, `~x`, `x :: Int` and the fields of a record only wrap a pattern.
      const inner = node.field('pattern') ?? node.namedChildren[0];
      return inner ? patternOf(inner) : pattern(node, 'OtherPattern', node.type);
    }
  }
}
