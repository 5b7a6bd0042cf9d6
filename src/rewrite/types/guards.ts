import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import { keyOfReference, NON_NULL, withReason, type Facts, type Reason } from './facts.ts';

/** What is known once a test without `!`, `&&` and `||` at its top has come out as `holds`. */
export function afterTest(test: Node, holds: boolean, facts: Facts): Facts {
  switch (test.type) {
    case 'BinaryExpression':
      if (test.operator === 'instanceof') return refine(test.left, 'type', holds, facts);
      if (test.operator === 'in') return refine(test.right, 'type', false, facts);
      if (!/^[!=]==?$/.test(test.operator)) return facts;
      return afterComparison(test.left, test.right, holds === test.operator.startsWith('='), facts);
    case 'CallExpression':
      return mayBeGuard(test) ? refine(test.arguments[0], 'type', false, facts) : facts;
    case 'AssignmentExpression':
      return holds ? withNonNull(test.left, facts) : facts;
    default: {
      const tested = isFlag(test) ? refine(ownerOf(test), 'property', false, facts) : facts;
      return holds ? withNonNull(test, tested) : tested;
    }
  }
}

export function afterComparison(left: Node, right: Node, equal: boolean, facts: Facts): Facts {
  const [subject, other] = isConstant(left) && !isConstant(right) ? [right, left] : [left, right];
  const reference = subject.type === 'AssignmentExpression' ? subject.left : subject;
  if (isNullishValue(other)) return equal ? facts : withNonNull(reference, facts);
  if (reference.type === 'UnaryExpression' && reference.operator === 'typeof') {
    const word = other.type === 'Literal' ? other.value : undefined;
    if (word === 'undefined') return equal ? facts : withNonNull(reference.argument, facts);
    return refine(reference.argument, 'type', equal && word !== 'object', facts);
  }
  if (!isConstant(other))
    return equal ? afterEquality(left, right, afterEquality(right, left, facts)) : facts;
  // Numbers hardly ever tell the members of a union apart.
  const isCount =
    reference.type === 'MemberExpression' && /^(length|size)$/.test(lastName(reference));
  if (isCount || (other.type === 'Literal' && typeof other.value === 'number'))
    return equal ? withNonNull(reference, facts) : facts;
  const tested = refine(reference, 'value', equal, facts);
  return refine(ownerOf(reference), 'property', false, tested);
}

/** After `node === other`, `node` is non-null if `other` is. */
function afterEquality(subject: Node, value: Node, facts: Facts): Facts {
  const key = subject.variable?.mutable ? keyOfReference(subject) : undefined;
  const isKnown = facts
    .get(key ?? '')
    ?.reasons.every(({ why }) => why === 'non-null' || why === 'refined');
  return isKnown ? facts : withReason(facts, key, { why: 'assigned', value });
}

export function isNullishValue(node: Node): boolean {
  if (node.type === 'Literal') return node.raw === 'null';
  if (node.type === 'UnaryExpression') return node.operator === 'void';
  return node.type === 'Identifier' && node.name === 'undefined';
}

/** A literal, or what looks like a member of an enum. */
export function isConstant(node: Node): boolean {
  const root = node.type === 'MemberExpression' && !node.computed ? node.object : node;
  return (
    node.type === 'Literal' ||
    isNullishValue(node) ||
    (root.type === 'Identifier' && /^[A-Z]/.test(root.name))
  );
}

export function withNonNull(reference: Node, facts: Facts): Facts {
  const key = keyOfReference(reference);
  const known = withNonNullOwners(reference, facts);
  const refined = key && known.get(key)?.reasons.find(({ why }) => why === 'refined');
  if (!refined || refined.why !== 'refined') return withReason(known, key, NON_NULL);
  // What was refined before a helper was entered still depends on how that helper is declared.
  const through = known.get(key)?.through ?? [];
  return new Map(known).set(key, { reasons: [{ ...refined, nonNull: true }], through });
}

/** If `a?.b` is non-null, so is `a`. */
function withNonNullOwners(reference: Node, facts: Facts): Facts {
  if (reference.type === 'ChainExpression') return withNonNullOwners(reference.expression, facts);
  if (reference.type === 'CallExpression') return withNonNullOwners(reference.callee, facts);
  if (reference.type !== 'MemberExpression') return facts;
  return (reference.optional ? withNonNull : withNonNullOwners)(reference.object, facts);
}

function refine(
  reference: Node | undefined,
  test: Extract<Reason, { why: 'refined' }>['test'],
  isNonNull: boolean,
  facts: Facts,
): Facts {
  const key = reference && keyOfReference(reference);
  if (!key) return facts;
  const earlier = facts.get(key);
  const reasons = earlier?.reasons ?? [];
  const wasNonNull =
    reasons.length > 0 &&
    reasons.every((each) => each.why === 'non-null' || (each.why === 'refined' && each.nonNull));
  const byType = reasons.some((each) => each.why === 'refined' && each.test === 'type');
  const reason: Reason = {
    why: 'refined',
    test: byType ? 'type' : test,
    nonNull: isNonNull || wasNonNull,
  };
  return new Map(isNonNull ? withNonNullOwners(reference, facts) : facts).set(key, {
    reasons: [reason, ...reasons.filter(({ why }) => why === 'assigned')],
    through: earlier?.through ?? [],
  });
}

function ownerOf(reference: Node): Node | undefined {
  if (reference.type === 'ChainExpression') return ownerOf(reference.expression);
  return reference.type === 'MemberExpression' && !reference.computed
    ? reference.object
    : undefined;
}

/** `result.ok` and `step.done` tell the members of a union apart. */
function isFlag(test: Node): boolean {
  const key = test.type === 'MemberExpression' && staticName(test.property, test.computed);
  return !!key && /^(ok|done|success|valid|found|is[A-Z]\w*)$/.test(key);
}

/** By its return type if the file shows it, and otherwise by its name. */
function mayBeGuard({ callee }: NodeOf<'CallExpression'>): boolean {
  const declared = callee.variable?.binding?.declarations[0]?.node;
  const signature = declared?.type === 'VariableDeclarator' ? declared.init : declared;
  const result = signature && 'returnType' in signature ? signature.returnType : undefined;
  if (result?.type === 'TSTypeAnnotation') return result.typeAnnotation.type === 'TSTypePredicate';
  const name = lastName(callee);
  return /^_?(is|has)[A-Z_]/.test(name) && !/^is(NaN|Finite|(Safe)?Integer)$|^hasOwn/.test(name);
}

/** Whether a call that stands alone may be declared with `asserts`. */
export function mayAssert({ callee }: NodeOf<'CallExpression'>): boolean {
  const declared = callee.variable?.binding?.declarations[0]?.node;
  if (declared?.type === 'FunctionDeclaration') {
    const result = declared.returnType;
    return result?.type === 'TSTypeAnnotation' && result.typeAnnotation.type === 'TSTypePredicate';
  }
  const owner = callee.type === 'MemberExpression' ? lastName(callee.object) : '';
  return owner !== 'console' && /assert|invariant|^ensure/i.test(lastName(callee) + owner);
}

/** `assertString(x)`, as opposed to `assert(x !== null)`. */
export function afterAssertion(subject: Node, facts: Facts): Facts {
  return refine(subject, 'type', true, facts);
}

function lastName(path: Node): string {
  const last = path.type === 'MemberExpression' ? path.property : path;
  return staticName(last, false) ?? '';
}
