import type { Node } from '../../syntax/nodes.ts';
import type { Fact, Reason } from './facts.ts';
import type { FileTypes } from './file-types.ts';
import { isNullishValue } from './guards.ts';
import { isNullish } from './type-nodes.ts';

/**
 * How much narrower than its declared type a reference is.
 *
 * - `present`: it is neither `null` nor `undefined`
 * - `perhaps-present`: it was assigned a value of which the file does not tell that
 * - `refined`: it may be narrower in other ways too
 */
export type Narrowing = 'present' | 'perhaps-present' | 'refined';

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
    : presenceIn(fact, declared, file);
}

/** The same, as far as `null` and `undefined` go. */
export function presenceIn(
  { reasons }: Fact,
  declared: Node | undefined,
  file: FileTypes,
): Narrowing | undefined {
  if (reasons.some(({ why }) => why === 'declared')) return undefined;
  const parts = declared && file.names.expand(declared);
  const isTested = reasons.every(({ why }) => why !== 'assigned');
  const mayBeAbsent =
    !parts ||
    (declared.unchecked === true && !file.indexesFreely()) ||
    parts.some(isNullish) ||
    (isTested && parts.some((part) => file.names.isOpaque(part)));
  if (!mayBeAbsent) return undefined;
  const presences = reasons.map((reason) => presenceBy(reason, file));
  if (presences.includes(undefined)) return undefined;
  return presences.includes('perhaps-present') ? 'perhaps-present' : 'present';
}

function refines(reason: Reason, parts: Node[] | undefined, file: FileTypes): boolean {
  if (reason.why === 'present') return false;
  const isUnion = !!parts && parts.length > 1;
  if (reason.why !== 'refined') return isUnion;
  if (isUnion || reason.test === 'done') return true;
  const [only] = parts ?? [];
  if (!only || file.names.isOpaque(only)) return true;
  if (reason.test === 'value')
    return file.names.declarationsOf(only)[0]?.type === 'TSEnumDeclaration';
  return reason.test === 'type' && !/^TS(Number|String|Boolean|BigInt)Keyword$/.test(only.type);
}

function presenceBy(reason: Reason, file: FileTypes): Narrowing | undefined {
  if (reason.why === 'present') return 'present';
  if (reason.why === 'lost') return undefined;
  if (reason.why === 'refined') return reason.present ? 'present' : undefined;
  return presenceOf(reason.value, file);
}

function presenceOf(value: Node, file: FileTypes): Narrowing | undefined {
  if (isNullishValue(value) || value.type === 'ChainExpression') return undefined;
  if (NEVER_NULLISH.test(value.type)) return 'present';
  if (value.type === 'AssignmentExpression')
    return value.operator === '=' ? presenceOf(value.right, file) : 'present';
  if (value.type === 'LogicalExpression' && value.operator !== '&&')
    return presenceOf(value.right, file);
  if (value.type === 'ConditionalExpression') {
    const [yes, no] = [value.consequent, value.alternate].map((each) => presenceOf(each, file));
    return yes && no && (yes === no ? yes : 'perhaps-present');
  }
  if (file.narrowingOf(value) === 'present') return 'present';
  const type = file.typeOf(value);
  if (!type || (type.unchecked && !file.indexesFreely())) return 'perhaps-present';
  return file.names.expand(type).some(isNullish) ? undefined : 'present';
}

/** Whether the place of an expression is one where `null` and `undefined` are type errors. */
export function mustBePresent(node: Node, parent: Node | undefined): boolean {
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
