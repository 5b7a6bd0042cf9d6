import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isTypeWrapper, staticName } from '../../syntax/shapes.ts';
import {
  ANY,
  ARITHMETIC,
  ARRAY,
  BIGINT,
  BOOLEAN,
  ITERATOR,
  kindsByName,
  MAP,
  MAYBE_BIGINT,
  NONE,
  NULLISH,
  NUMBER,
  OTHER,
  SET,
  STRING,
  type Kinds,
} from './kinds.ts';

/** What an expression can evaluate to, given what its variables can hold. */
export function kindsOf(node: Node): Kinds {
  if (node.declaredKinds) return node.declaredKinds;
  switch (node.type) {
    case 'Literal':
      return literalKinds(node);
    case 'Identifier':
      return node.variable?.kinds ?? ANY;
    case 'TemplateLiteral':
      return STRING;
    case 'ArrayExpression':
      return ARRAY;
    case 'ObjectExpression':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return OTHER;
    case 'UnaryExpression':
      return UNARY_RESULTS[node.operator] ?? numeric(kindsOf(node.argument));
    case 'UpdateExpression':
      return numeric(kindsOf(node.argument));
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operationKinds(node.operator, node.left, node.right);
    case 'AssignmentExpression':
      if (node.operator === '=') return kindsOf(node.right);
      return operationKinds(node.operator.slice(0, -1), node.left, node.right);
    case 'ConditionalExpression':
      return kindsOf(node.consequent) | kindsOf(node.alternate);
    case 'SequenceExpression':
      return kindsOf(node.expressions.at(-1) ?? node);
    case 'MemberExpression':
      return memberKinds(node, PROPERTIES);
    case 'NewExpression':
      return CONSTRUCTORS.get(globalName(node.callee)) ?? ANY;
    case 'CallExpression':
      if (node.callee.type === 'MemberExpression') return memberKinds(node.callee, METHODS);
      return FUNCTIONS.get(globalName(node.callee)) ?? ANY;
    default:
      return isTypeWrapper(node) ? kindsOf(node.expression) : ANY;
  }
}

/** The name of a global that the file neither declares nor assigns. */
export function globalName(node: Node): string {
  const { variable } = node;
  return variable?.role === 'source' && !variable.binding && !variable.mutable ? variable.name : '';
}

function literalKinds({ value, bigint, regex }: NodeOf<'Literal'>): Kinds {
  if (bigint !== undefined) return BIGINT;
  if (regex) return OTHER;
  if (value === null) return NULLISH;
  return typeof value === 'number' ? NUMBER : typeof value === 'string' ? STRING : BOOLEAN;
}

const UNARY_RESULTS: Record<string, Kinds> = {
  '!': BOOLEAN,
  delete: BOOLEAN,
  typeof: STRING,
  void: NULLISH,
  '+': NUMBER,
};

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);

function operationKinds(operator: string, leftNode: Node, rightNode: Node): Kinds {
  if (COMPARISONS.has(operator)) return BOOLEAN;
  const left = kindsOf(leftNode);
  const right = kindsOf(rightNode);
  if (operator === '&&') return left | right;
  if (operator === '||' || operator === '??') return (left & ~NULLISH) | right;
  // Mixing a BigInt with a number throws, so the result is what both sides can be.
  if (operator !== '+') return numeric(left) & numeric(right);
  if (left === NONE || right === NONE) return NONE;
  const joins = (left | right) & ~(ARITHMETIC | BIGINT) ? STRING : NONE;
  return (
    joins |
    (numeric(left & (ARITHMETIC | MAYBE_BIGINT)) & numeric(right & (ARITHMETIC | MAYBE_BIGINT)))
  );
}

function numeric(kinds: Kinds): Kinds {
  return (kinds & MAYBE_BIGINT ? BIGINT : NONE) | (kinds & ~BIGINT ? NUMBER : NONE);
}

/** Results by the name of a global object or the kind of a receiver, then by member. */
type Members = Map<string | Kinds, Map<string, Kinds>>;

function memberKinds(node: NodeOf<'MemberExpression'>, members: Members): Kinds {
  const name = staticName(node.property, node.computed) ?? '';
  const owner = globalName(node.object);
  if (owner) return members.get(owner)?.get(name) ?? ANY;
  // A member of `null` throws, and gives nothing.
  const receiver = kindsOf(node.object) & ~NULLISH;
  let result = NONE;
  for (let kind = 1; kind <= receiver; kind *= 2) {
    if (receiver & kind) result |= members.get(kind)?.get(name) ?? ANY;
  }
  return result;
}

const CONSTRUCTORS = kindsByName([ARRAY, 'Array'], [SET, 'Set'], [MAP, 'Map']);

const FUNCTIONS = kindsByName(
  [NUMBER, 'Number parseInt parseFloat'],
  [BIGINT, 'BigInt'],
  [STRING, 'String'],
  [BOOLEAN, 'Boolean isNaN isFinite'],
  [ARRAY, 'Array'],
);

const PROPERTIES: Members = new Map<string | Kinds, Map<string, Kinds>>([
  [ARRAY, kindsByName([NUMBER, 'length'])],
  [STRING, kindsByName([NUMBER, 'length'])],
  [SET, kindsByName([NUMBER, 'size'])],
  [MAP, kindsByName([NUMBER, 'size'])],
  ['Math', kindsByName([NUMBER, 'PI E LN2 LN10 SQRT2'])],
  [
    'Number',
    kindsByName([
      NUMBER,
      'EPSILON MAX_VALUE MIN_VALUE MAX_SAFE_INTEGER MIN_SAFE_INTEGER POSITIVE_INFINITY NEGATIVE_INFINITY',
    ]),
  ],
]);

const COLLECTION_METHODS = kindsByName([ITERATOR, 'keys values entries'], [BOOLEAN, 'has']);

const METHODS: Members = new Map<string | Kinds, Map<string, Kinds>>([
  [
    ARRAY,
    kindsByName(
      [ARRAY, 'concat fill filter flat flatMap map reverse slice sort splice toReversed toSorted'],
      [NUMBER, 'findIndex findLastIndex indexOf lastIndexOf push unshift'],
      [BOOLEAN, 'every includes some'],
      [STRING, 'join toString'],
      [ITERATOR, 'keys values entries'],
    ),
  ],
  [
    STRING,
    kindsByName(
      [STRING, 'charAt concat padEnd padStart repeat replace replaceAll slice substr substring'],
      [STRING, 'toLowerCase toString toUpperCase trim trimEnd trimStart'],
      [NUMBER, 'charCodeAt indexOf lastIndexOf'],
      [BOOLEAN, 'endsWith includes startsWith'],
      [ARRAY, 'split'],
    ),
  ],
  [NUMBER, kindsByName([STRING, 'toFixed toString'])],
  [BIGINT, kindsByName([STRING, 'toString'])],
  [SET, COLLECTION_METHODS],
  [MAP, COLLECTION_METHODS],
  ['Array', kindsByName([ARRAY, 'from of'], [BOOLEAN, 'isArray'])],
  ['Object', kindsByName([ARRAY, 'keys values entries getOwnPropertyNames'])],
  ['Number', kindsByName([NUMBER, 'parseInt parseFloat'])],
  ['String', kindsByName([STRING, 'fromCharCode fromCodePoint'])],
  [
    'Math',
    kindsByName(
      [
        NUMBER,
        'abs cbrt ceil clz32 exp floor fround hypot imul log log10 log2 max min pow round sign',
      ],
      [NUMBER, 'acos asin atan atan2 cos cosh random sin sinh sqrt tan tanh trunc'],
    ),
  ],
  ['Date', kindsByName([NUMBER, 'now'])],
]);
