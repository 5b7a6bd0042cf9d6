import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { fieldOf, forEachChild, isNode } from '../../syntax/walk.ts';
import { isParenthesised } from '../../syntax/parentheses.ts';
import { patchList } from './patch-list.ts';
import type { Printer } from './printer.ts';
import { isTerminated } from './semicolons.ts';
import { shifted, type Shift } from './source-text.ts';

interface Change {
  old: Node;
  /** Absent for a type annotation that is dropped. */
  now: Node | undefined;
  key: string;
}

/** Whether a copy still has its original's shape, so that only its children differ. */
export function canPatch(node: Node, original: Node): boolean {
  if (node.type === 'Property' && node.shorthand) return false;
  const list = LIST_KEYS.get(node.type);
  return Object.keys(node).every((key) => {
    const [now, old] = [fieldOf(node, key), fieldOf(original, key)];
    if (now === old || key === list || key === 'support') return true;
    if (key === 'kind') return false;
    if (Array.isArray(now) && Array.isArray(old)) return now.length === old.length;
    return isNode(now) === isNode(old) || (key === 'typeAnnotation' && isNode(old));
  });
}

/** The original's text, with each changed child printed in the place of the old one. */
export function patch(node: Node, original: Node, shift: Shift, printer: Printer): string {
  let text = '';
  let from = original.start;
  if (node.type === 'Identifier' && original.type === 'Identifier' && node.name !== original.name) {
    printer.comments.notePiece(from, from);
    text = node.name;
    from += printer.source.match(/[^\s?!:/]*/y, from).slice(0, original.end - from).length;
  }
  for (const change of changesTo(node, original)) {
    const margin = dropsParentheses(change, printer) ? 1 : 0;
    text = glue(text, printer.copyCode(from, change.old.start - margin, shift));
    text = glue(text, printChange(change, node, shift, printer));
    from = change.old.end + margin;
  }
  if (!LIST_KEYS.has(node.type)) return glue(text, printer.copyCode(from, original.end, shift));

  const list = patchList(node as ListHolder, original as ListHolder, shift, printer);
  return (
    text +
    printer.copy(from, list.start, shift) +
    list.text +
    printer.copy(list.end, original.end, shift)
  );
}

export type ListHolder = NodeOf<
  'Program' | 'BlockStatement' | 'StaticBlock' | 'TSModuleBlock' | 'SwitchCase'
>;

const LIST_KEYS = new Map<Node['type'], string>([
  ['Program', 'body'],
  ['BlockStatement', 'body'],
  ['StaticBlock', 'body'],
  ['TSModuleBlock', 'body'],
  ['SwitchCase', 'consequent'],
]);

function changesTo(node: Node, original: Node): Change[] {
  const changes: Change[] = [];
  const list = LIST_KEYS.get(node.type);
  forEachChild(original, (old, key, index) => {
    if (key === list) return;
    const field = fieldOf(node, key);
    const now = index !== undefined && Array.isArray(field) ? (field[index] as unknown) : field;
    if (now !== old) changes.push({ old, now: isNode(now) ? now : undefined, key });
  });
  return changes.sort((a, b) => a.old.start - b.old.start);
}

function printChange(
  { old, now, key }: Change,
  parent: Node,
  shift: Shift,
  printer: Printer,
): string {
  if (!now) return '';
  const { source } = printer;
  // A block lines up with the statement that it belongs to, wherever its brace stands.
  const isBlock = now.type === 'BlockStatement';
  const from = source.indentAt(
    isBlock && !(old.type === now.type && source.startsLine(old.start)) ? parent.start : old.start,
  );
  const staysPut = now.copyOf?.node === old;
  const text = printer.print(now, shifted(from, shift), staysPut ? from : undefined);
  if (staysPut) return printer.guards(now, parent) ? `(${text})` : text;

  if (/Statement$|Declaration$/.test(now.type) && key !== 'init' && key !== 'left') {
    return isTerminated(now, text) || source.endsLine(old.end) ? text : `${text};`;
  }
  return !isParenthesised(old) && printer.needsParentheses(now, parent, key) ? `(${text})` : text;
}

/** Those of `(match = next()) !== null` go when the assignment does. */
function dropsParentheses({ old, now }: Change, { source }: Printer): boolean {
  const hugs = source.text.charAt(old.start - 1) === '(' && source.text.charAt(old.end) === ')';
  return hugs && isParenthesised(old) && now?.type === 'Identifier' && old.type !== 'Identifier';
}

/** Joins two pieces of code without letting their tokens run together, as in `a-` and `-1`. */
function glue(left: string, right: string): string {
  if (left === '' || right === '') return left + right;
  const seam = left.slice(-1) + right.charAt(0);
  return /^([\p{ID_Continue}$]{2}|\+\+|--|\/[/*]|<!)$/u.test(seam)
    ? `${left} ${right}`
    : left + right;
}
