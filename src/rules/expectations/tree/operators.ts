import type { Node } from '../../../syntax/nodes.ts';
import { primitiveCall, reference } from './builders.ts';
import type { Operator, Term } from './terms.ts';

const BINARY_OPERATORS: Partial<Record<string, Operator>> = {
  '+': 'Plus',
  '-': 'Minus',
  '*': 'Multiply',
  '/': 'Divide',
  '%': 'Modulo',
  '**': 'Power',
  '===': 'Equal',
  '!==': 'NotEqual',
  '==': 'Similar',
  '!=': 'NotSimilar',
  '<': 'LessThan',
  '<=': 'LessOrEqualThan',
  '>': 'GreatherThan',
  '>=': 'GreatherOrEqualThan',
  '&&': 'And',
  '||': 'Or',
  '??': 'Coalesce',
  in: 'In',
  '&': 'BitwiseAnd',
  '|': 'BitwiseOr',
  '^': 'BitwiseXor',
  '<<': 'BitwiseLeftShift',
  '>>': 'BitwiseRightShift',
  '>>>': 'BitwiseUnsignedRightShift',
};

export function operation(node: Node, spelling: string, left: Term, right: Term): Term {
  const operator = BINARY_OPERATORS[spelling];
  return operator
    ? primitiveCall(node, operator, spelling, [left, right])
    : { tag: 'Application', node, callee: reference(node, spelling), arguments: [left, right] };
}
