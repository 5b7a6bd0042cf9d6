import type { Node } from '../../syntax/nodes.ts';
import { isNew } from '../tree/edit.ts';
import { headOf } from '../tree/evaluation.ts';
import { contains, findAll } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { widthOf } from './width.ts';

/* Where a value reads better than a name for it. */

/** `const variable = value`, where the rewrite may do away with the variable. */
export interface Definition {
  variable: Variable;
  value: Node;
}

/** In characters. A longer value, or line, is easier to read with a name for the value. */
const WIDEST_VALUE = 64;
const WIDEST_LINE = 80;
const WIDEST_LINE_IN_LESSON = 88;

export function isSmallConstant(value: Node): boolean {
  return value.type === 'Literal' && !value.regex && value.raw.length <= 'false'.length;
}

/** `i + 1` or `n - 2` */
export function isSmallStep(value: Node): boolean {
  return (
    value.type === 'BinaryExpression' &&
    /^[-+]$/.test(value.operator) &&
    value.left.type === 'Identifier' &&
    isSmallConstant(value.right)
  );
}

/** Whether inlining `i + 1` would avoid the likes of `(i + 1) * 2` and `i + 1 - 1`. */
export function onlyNamesOperands(root: Node, variable: Variable): boolean {
  return !contains(root, (node) => {
    if (node.type === 'Property') return node.shorthand && node.value.variable === variable;
    if (node.type === 'MemberExpression') return node.object.variable === variable;
    const isArithmetic = node.type === 'BinaryExpression' && !/^[!=<>]=*$/.test(node.operator);
    return isArithmetic && [node.left, node.right].some((side) => side.variable === variable);
  });
}

/**
 * The student's statements keep the names that they use. A value goes into the rewrite's own: the
 * arguments of a helper, its results, and the next value of the same variable.
 */
export function readsBetterIn(root: Node, definition: Definition, isLesson: boolean): boolean {
  const { variable, value } = definition;
  const isMention = (node: Node): boolean => node.variable === variable;
  const widest = isLesson ? WIDEST_LINE_IN_LESSON : WIDEST_LINE;
  const growth = widthOf(value) - variable.name.length;
  const users = findAll(root, (node) => {
    const head = headOf(node);
    return head !== undefined && contains(head, isMention);
  });
  return (
    users.length > 0 &&
    users.every((user) => {
      const head = headOf(user) ?? user;
      const fits =
        growth <= 4 || (widthOf(value) <= WIDEST_VALUE && widthOf(head) + growth <= widest);
      const calls = findAll(head, (node) => node.call !== undefined && contains(node, isMention));
      // `return reverse(n, 0) === n` says more than a constant between the two would.
      const isAnswer =
        isLesson && value.call === 'entry' && user === root && user.type === 'ReturnStatement';
      if (calls.length === 0) return fits && (isAnswer || isOwnStatement(user, definition));
      return fits && !(isLesson && (crowds(value, calls) || isStudentsName(variable, calls)));
    })
  );
}

/** A name that the student gave to a value inside the loop says what it is. */
function isStudentsName({ role, lineage, name, mutable }: Variable, calls: Node[]): boolean {
  const isOwn = role === 'source' ? !mutable : lineage?.first.role === 'source';
  return isOwn && !isScratchName(name) && calls.every(({ call }) => call === 'tail');
}

export function isScratchName(name: string): boolean {
  return /^(t|aux|hold|swap)$|^te?mp(?!erature|late|Sum)/.test(name);
}

/**
 * Whether inlining would put two loops, or two conditionals, into one call:
 *
 *     return second(0, first(0, 0));
 */
function crowds(value: Node, calls: Node[]): boolean {
  const isEntry = ({ call }: Node): boolean => call === 'entry';
  const isChoice = ({ type }: Node): boolean => type === 'ConditionalExpression';
  const extendsVersion = (node: Node): boolean =>
    node.type === 'SpreadElement' && node.argument.variable?.role === 'version';
  return (
    (calls.some(isEntry) && contains(value, isEntry)) ||
    (isChoice(value) && (contains(calls, isChoice) || contains(value, extendsVersion)))
  );
}

function isOwnStatement(user: Node, { variable, value }: Definition): boolean {
  const declared =
    user.type === 'VariableDeclaration' ? user.declarations[0]?.id.variable : undefined;
  const isNextValue = declared?.role === 'version' && declared.binding === variable.binding;
  if (variable.role === 'source')
    return isNextValue && (variable.accumulates || widthOf(value) <= WIDEST_VALUE / 2);
  const head = headOf(user) ?? user;
  return (
    variable.role === 'temporary' ||
    isNextValue ||
    (user.type === 'ReturnStatement' && (isNew(head) || head.variable === variable))
  );
}
