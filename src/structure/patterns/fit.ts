import type { Node, Span } from '../../syntax/nodes.ts';
import {
  isParenthesised,
  MISREAD_AS_STATEMENT,
  needsParentheses,
} from '../../syntax/parentheses.ts';
import { ancestorsOf, type Path } from '../../syntax/paths.ts';
import { isBlockAt } from './normal-form.ts';

/* New text is fitted to the place of the old, so that it means there what it means alone. */

export interface Edit extends Span {
  text: string;
}

export function isStatement({ type }: Node): boolean {
  return /(Statement|Declaration|Definition)$/.test(type);
}

/** `top` is the outermost node of the new expression. */
export function fitExpression(text: string, top: Node, path: Path): string {
  const { node, parent, key = '' } = path;
  if (!parent || isParenthesised(node) || isStatement(top)) return text;
  const holder = parent.node;
  if (holder.type === 'Property' && holder.shorthand && node.type === 'Identifier')
    return node.name.startsWith('$') ? text : `${node.name}: ${text}`;
  const ancestors = ancestorsOf(path);
  const startsStatement = ancestors.some(
    ({ type, start }) => type === 'ExpressionStatement' && start === node.start,
  );
  const startsArrowBody = ancestors.some(
    (outer) => outer.type === 'ArrowFunctionExpression' && outer.body.start === node.start,
  );
  const isMisread =
    (startsStatement && MISREAD_AS_STATEMENT.test(text)) ||
    (startsArrowBody && text.startsWith('{'));
  return isMisread || needsParentheses(top, holder, key) ? `(${text})` : text;
}

/** `statements` are those of the new text, and `path` is that of the first one replaced. */
export function fitStatements(edit: Edit, statements: Node[], path: Path, source: string): Edit {
  const { parent, key = '' } = path;
  const bare = edit.text.replace(/;$/, '');
  if (key === 'init' || key === 'left') return { ...edit, text: bare };

  const last = statements.at(-1);
  const wantsSemicolon =
    last !== undefined &&
    !endsWithBlock(last, bare) &&
    (source[edit.end - 1] === ';' ||
      !/^[ \t]*($|[\r\n}])/.test(source.slice(edit.end, edit.end + 80)));
  const text = wantsSemicolon ? `${bare};` : edit.text;

  const isLoneBody = parent && isBlockAt(parent.node, key) && !isInList(path);
  const standsAlone = statements.length === 1 && last && STANDS_ALONE.test(last.type);
  if (isLoneBody && !standsAlone) return { ...edit, text: text === '' ? '{}' : `{ ${text} }` };
  return text === '' ? withItsLine(edit, source) : { ...edit, text };
}

/** An `if` is not among them, because it could take over an `else` that follows. */
const STANDS_ALONE = /^(Expression|Return|Throw|Break|Continue|Block)Statement$/;

function isInList({ parent, key = '' }: Path): boolean {
  return Array.isArray(parent && Reflect.get(parent.node, key));
}

function endsWithBlock({ type }: Node, text: string): boolean {
  return (
    text.endsWith('}') && !/^(Expression|Return|Throw)Statement$|^Variable|Expression$/.test(type)
  );
}

function withItsLine(edit: Edit, source: string): Edit {
  const lineStart = source.lastIndexOf('\n', edit.start) + 1;
  const rest = /^[ \t]*(\r?\n|$)/.exec(source.slice(edit.end, edit.end + 80))?.[0];
  const isAlone = rest !== undefined && /^[ \t]*$/.test(source.slice(lineStart, edit.start));
  if (!isAlone) return edit;
  const end = edit.end + rest.length;
  // Without semicolons, the lines around it could run together.
  return /^\s*[([`+\-/](?![/*])/.test(source.slice(end, end + 200))
    ? { ...edit, text: ';' }
    : { start: lineStart, end, text: '' };
}

/** In code without semicolons, a statement that starts with `(` would go on from the one above. */
export function keptApart(edit: Edit, path: Path, source: string): Edit {
  if (!/^[([`+\-/]/.test(edit.text)) return edit;
  let statement: Path | undefined = path;
  while (statement && !isStatement(statement.node)) statement = statement.parent;
  if (statement?.node.start !== edit.start || !statement.parent || !isInList(statement))
    return edit;
  const siblings = Reflect.get(statement.parent.node, statement.key ?? '') as Node[];
  const above = siblings[siblings.indexOf(statement.node) - 1];
  return above && source[above.end - 1] !== ';' ? { ...edit, text: `;${edit.text}` } : edit;
}

export function applyEdits(text: string, edits: readonly Edit[], offset = 0): string {
  let result = '';
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start - offset) + edit.text;
    done = edit.end - offset;
  }
  return result + text.slice(done);
}

export function indentationAt(text: string, offset: number): string {
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? '';
}

/** Moves the lines after the first. Text that may hold a string of several lines is left as it is. */
export function reindented(text: string, from: string, to: string): string {
  if (from === to || /`|\\\r?\n|=\s*["'][^"'\n]*\n/.test(text)) return text;
  return text.replace(new RegExp(`\\n${from}(?![\\r\\n])`, 'g'), `\n${to}`);
}
