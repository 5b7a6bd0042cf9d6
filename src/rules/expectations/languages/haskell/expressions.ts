import type { Origin } from '../../tree/origin.ts';
import type { Term } from '../../tree/terms.ts';
import {
  application,
  byEquations,
  callable,
  forEach,
  none,
  operatorOrReference,
  other,
  reference,
} from '../builders.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { declarations } from './declarations.ts';
import { alternatives, guardOf, loopClause, returned } from './equations.ts';
import { byFixity } from './fixity.ts';
import { literal } from './literals.ts';
import { bareName, spineOf } from './names.ts';
import { OPERATORS } from './operators.ts';
import { patternOf } from './patterns.ts';
import { typeOf } from './types.ts';

export function expressionAt(parent: SyntaxNode, field = 'expression'): Term {
  const node = parent.field(field);
  return node ? expression(node) : none(parent);
}

export function expression(node: SyntaxNode): Term {
  switch (node.type) {
    case 'variable':
    case 'constructor':
    case 'operator':
    case 'constructor_operator':
    case 'prefix_id':
    case 'infix_id':
    case 'qualified':
    case 'prefix_tuple':
    case 'unit':
      return name(node);
    case 'literal':
      return literal(node);
    case 'parens':
      return expressionAt(node);
    case 'negation':
      return negation(node, expressionAt(node));
    case 'apply': {
      const [head, ...args] = spineOf(node);
      return apply(node, expression(head), args.map(expression));
    }
    case 'infix':
      return byFixity(node, expression, (origin, operator, left, right) =>
        apply(origin, name(operator), [left, right]),
      );
    case 'left_section':
    case 'right_section':
      return section(node);
    case 'list':
      return { tag: 'MuList', node, elements: node.fields('element').map(expression) };
    case 'tuple':
      return { tag: 'MuTuple', node, elements: node.fields('element').map(expression) };
    case 'arithmetic_sequence': {
      const callee = `enumFrom${node.field('step') ? 'Then' : ''}${node.field('to') ? 'To' : ''}`;
      return application(node, reference(node, callee), node.namedChildren.map(expression));
    }
    case 'signature':
      return { tag: 'TypeCast', node, value: expressionAt(node), type: typeOf(node.field('type')) };
    case 'field_update':
      return expressionAt(node);
    default:
      return control(node);
  }
}

function control(node: SyntaxNode): Term {
  switch (node.type) {
    case 'lambda': {
      const parameters = node.field('patterns')?.namedChildren.map(patternOf) ?? [];
      return { tag: 'Lambda', node, ...callable(node, parameters, returned(expressionAt(node))) };
    }
    case 'lambda_case':
    case 'lambda_cases':
      return { tag: 'Lambda', node, ...byEquations(node, alternatives(node)) };
    case 'case': {
      const [value = none(node)] = node.namedChildren.slice(0, 1).map(expression);
      return { tag: 'Match', node, value, equations: alternatives(node) };
    }
    case 'conditional': {
      const [condition, consequent] = [expressionAt(node, 'if'), expressionAt(node, 'then')];
      return { tag: 'If', node, condition, consequent, alternative: expressionAt(node, 'else') };
    }
    case 'multi_way_if':
      return node.fields('match').reduceRight((alternative, match): Term => {
        const consequent = expressionAt(match);
        return { tag: 'If', node: match, condition: guardOf(match), consequent, alternative };
      }, none(node));
    case 'let_in':
      return other(node, [...declarations(node.field('binds')), expressionAt(node)]);
    case 'list_comprehension': {
      const qualifiers = node.fields('qualifiers').flatMap((list) => list.fields('qualifier'));
      const value = expressionAt(node);
      return forEach(node, qualifiers.map(loopClause), { tag: 'Yield', node, value });
    }
    case 'do': {
      const clauses = node.fields('statement').map(loopClause);
      const last = clauses.at(-1);
      const value = last?.tag === 'Guard' ? last.condition : none(node);
      return forEach(node, clauses, { tag: 'Yield', node, value });
    }
    default:
      return other(node, node.namedChildren.map(expression));
  }
}

function name(node: SyntaxNode): Term {
  const { text } = bareName(node);
  if (text === 'True' || text === 'False') return { tag: 'MuBool', node, value: text === 'True' };
  if (text === 'undefined') {
    return { tag: 'Raise', node, value: { tag: 'MuString', node, value: text } };
  }
  return operatorOrReference(node, text, OPERATORS);
}

function apply(node: Origin, callee: Term, args: Term[]): Term {
  const [head, value] = isReferenceTo(callee, '$') ? args : [callee, ...args];
  return head && value && isReferenceTo(head, 'error')
    ? { tag: 'Raise', node, value }
    : application(node, callee, args);
}

function isReferenceTo(term: Term, name: string): boolean {
  return term.tag === 'Reference' && term.name === name;
}

function negation(node: SyntaxNode, operand: Term): Term {
  return operand.tag === 'MuNumber'
    ? { tag: 'MuNumber', node, value: -operand.value }
    : application(node, reference(node, '-'), [operand]);
}

/** `(1 +)` and `(+ 1)` both apply the operator to what is there. */
function section(node: SyntaxNode): Term {
  const isLeft = node.type === 'left_section';
  const operator = (isLeft ? node.field('operator') : node.namedChildren[0]) ?? node;
  const operand = expressionAt(node, isLeft ? 'left_operand' : 'right_operand');
  return application(node, name(operator), [operand]);
}
