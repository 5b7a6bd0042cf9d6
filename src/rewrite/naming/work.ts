import { memberName } from '../../analysis/definitions.ts';
import type { Loop, Node } from '../../syntax/nodes.ts';
import type { Variable } from '../tree/variable.ts';
import { lastNameOf } from './words.ts';

/** What a loop does, such as `sum` and `digits`. Without a noun, it acts on the loop's elements. */
export interface Work {
  verb: string;
  noun?: string;
}

export interface LoopFacts {
  loop: Loop;
  /** All the nodes of the body, with any loops inside it. */
  parts: Node[];
  counters: Variable[];
}

/** What an assignment, `++` or `push` changes. */
export function targetOf(node: Node): Node | undefined {
  if (node.type === 'UpdateExpression') return node.argument;
  if (node.type === 'AssignmentExpression')
    return node.left.type === 'ArrayPattern' ? (node.left.elements[0] ?? undefined) : node.left;
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  const adds =
    callee?.type === 'MemberExpression' && /^(push|unshift|add)$/.test(memberName(callee) ?? '');
  return adds ? callee.object : undefined;
}

export function isSwap(node: Node): boolean {
  if (node.type === 'CallExpression') return /swap/i.test(lastNameOf(node.callee));
  return (
    node.type === 'ArrayPattern' && node.elements.every((each) => each?.type === 'MemberExpression')
  );
}

/** `node = node.next` */
export function takesLink(node: Node): boolean {
  return (
    node.type === 'AssignmentExpression' &&
    node.right.type === 'MemberExpression' &&
    /^(next|prev)$/.test(lastNameOf(node.right))
  );
}

/** `total += x`, `total = total + x` and `total = x + total` all add `x`. */
export function operationOf(
  change: Node,
  variable: Variable,
): { operator: string; operand?: Node } {
  if (change.type === 'UpdateExpression') return { operator: change.operator.charAt(0) };
  if (change.type !== 'AssignmentExpression') return { operator: '' };
  const { operator, right } = change;
  if (operator !== '=') return { operator: operator.slice(0, -1), operand: right };
  const isRounded =
    right.type === 'CallExpression' &&
    right.callee.type === 'MemberExpression' &&
    /^(floor|trunc)$/.test(memberName(right.callee) ?? '');
  const value = isRounded ? right.arguments[0] : right;
  if (value?.type !== 'BinaryExpression') return { operator: '', operand: right };
  const other =
    value.left.variable === variable
      ? value.right
      : value.right.variable === variable
        ? value.left
        : undefined;
  return other ? { operator: value.operator, operand: other } : { operator: '', operand: right };
}

export const VERBS: ReadonlySet<string> = new Set(
  `accumulate add append apply arrange assign build calculate check clear collect climb combine compare compress
  compute convert copy count create decode decrypt delete divide draw drop enqueue encode encrypt evaluate expand explore
  extend extract fill find flip generate grow init initialise initialize insert join link mark match merge
  move multiply pad parse partition place populate print process push read reduce relax remove render
  replace reset restore reverse rotate scan search select send set shift show shrink shuffle sift sink
  skip slide sort split store subtract sum swap swim test transpose traverse trim update validate verify
  visit walk write`.split(/\s+/),
);

const VERBS_OF_NOUNS = new Map(
  Object.entries({
    ...{ multiplication: 'multiply', addition: 'add', division: 'divide', subtraction: 'subtract' },
    ...{ conversion: 'convert', rotation: 'rotate', reversal: 'reverse', traversal: 'traverse' },
    ...{ insertion: 'insert', encryption: 'encrypt', decryption: 'decrypt', heapify: 'siftDown' },
    ...{ dfs: 'visit', bfs: 'visit', display: 'display', reversed: 'reverse', sorted: 'sort' },
  }),
);

/** The verb that a word is, or is made from. */
export function verbOf(word: string): string | undefined {
  return VERBS.has(word) ? word : VERBS_OF_NOUNS.get(word);
}
