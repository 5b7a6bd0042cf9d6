import type { Node } from '../../syntax/nodes.ts';
import type { Fact, Reason } from './facts.ts';
import type { FileTypes } from './file-types.ts';
import { isNullishValue } from './guards.ts';
import { isNullish } from './type-nodes.ts';

/**
 * How much narrower than its declared type a reference is.
 *
 * - `non-null`: it is neither `null` nor `undefined`
 * - `maybe-non-null`: it was assigned a value that the file does not show to be either way
 * - `refined`: it may be narrower in other ways too
 */
export type Narrowing = 'non-null' | 'maybe-non-null' | 'refined';

const NEVER_NULLISH =
  /^(Array|Object|New|Binary|Update|Unary|Function|ArrowFunction|Class|This|TSNonNull)Expression$|Literal$/;

/** Nothing if the fact makes no difference to that type. An unknown type could be any union. */
export function narrowingBy(
  fact: Fact,
  declared: Node | undefined,
  file: FileTypes,
): Narrowing | undefined {
  const { reasons } = fact;
  if (reasons.some(({ why }) => why === 'declared')) return undefined;
  const parts = declared && file.names.expand(declared).filter((part) => !isNullish(part));
  return reasons.some((reason) => refines(reason, parts, file))
    ? 'refined'
    : nullNarrowingIn(fact, declared, file);
}

/** The same, as far as `null` and `undefined` go. */
export function nullNarrowingIn(
  { reasons }: Fact,
  declared: Node | undefined,
  file: FileTypes,
): Narrowing | undefined {
  if (reasons.some(({ why }) => why === 'declared')) return undefined;
  const parts = declared && file.names.expand(declared);
  const isTested = reasons.every(({ why }) => why !== 'assigned');
  const mayBeNullish =
    !parts ||
    (declared.unchecked === true && !file.indexesFreely()) ||
    parts.some(isNullish) ||
    (isTested && parts.some((part) => file.names.isOpaque(part)));
  if (!mayBeNullish) return undefined;
  const narrowings = reasons.map((reason) => nullNarrowingBy(reason, file));
  if (narrowings.includes(undefined)) return undefined;
  return narrowings.includes('maybe-non-null') ? 'maybe-non-null' : 'non-null';
}

function refines(reason: Reason, parts: Node[] | undefined, file: FileTypes): boolean {
  if (reason.why === 'non-null') return false;
  const isUnion = !!parts && parts.length > 1;
  if (reason.why !== 'refined') return isUnion;
  if (isUnion || reason.test === 'done') return true;
  const [only] = parts ?? [];
  if (!only || file.names.isOpaque(only)) return true;
  if (reason.test === 'value')
    return file.names.declarationsOf(only)[0]?.type === 'TSEnumDeclaration';
  return reason.test === 'type' && !/^TS(Number|String|Boolean|BigInt)Keyword$/.test(only.type);
}

function nullNarrowingBy(reason: Reason, file: FileTypes): Narrowing | undefined {
  if (reason.why === 'non-null') return 'non-null';
  if (reason.why === 'lost') return undefined;
  if (reason.why === 'refined') return reason.nonNull ? 'non-null' : undefined;
  return nullNarrowingOf(reason.value, file);
}

function nullNarrowingOf(value: Node, file: FileTypes): Narrowing | undefined {
  if (isNullishValue(value) || value.type === 'ChainExpression') return undefined;
  if (NEVER_NULLISH.test(value.type)) return 'non-null';
  if (value.type === 'AssignmentExpression')
    return value.operator === '=' ? nullNarrowingOf(value.right, file) : 'non-null';
  if (value.type === 'LogicalExpression' && value.operator !== '&&')
    return nullNarrowingOf(value.right, file);
  if (value.type === 'ConditionalExpression') {
    const [yes, no] = [value.consequent, value.alternate].map((each) =>
      nullNarrowingOf(each, file),
    );
    return yes && no && (yes === no ? yes : 'maybe-non-null');
  }
  if (file.narrowingOf(value) === 'non-null') return 'non-null';
  const type = file.typeOf(value);
  if (!type || (type.unchecked && !file.indexesFreely())) return 'maybe-non-null';
  return file.names.expand(type).some(isNullish) ? undefined : 'non-null';
}

/** Whether the place of an expression is one where `null` and `undefined` are type errors. */
export function mustBeNonNull(node: Node, parent: Node | undefined): boolean {
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object !== node || !parent.optional;
    case 'CallExpression':
      return parent.callee === node && !parent.optional;
    case 'BinaryExpression':
      return !/^[!=]==?$|^\+$|^instanceof$/.test(parent.operator);
    case 'ForOfStatement':
    case 'UpdateExpression':
      return true;
    default:
      return false;
  }
}
