import type { Node } from '../../syntax/nodes.ts';
import {
  isParenthesised,
  MISREAD_AS_STATEMENT,
  needsParentheses,
} from '../../syntax/parentheses.ts';
import { parseSnippet } from '../../syntax/parse-snippet.ts';
import { ancestorsOf, type Path } from '../../syntax/paths.ts';
import { firstFrom } from '../../syntax/spans.ts';
import type { Edit } from './edits.ts';
import { isBlockAt } from './normal-form.ts';

/* New text is fitted to the place of the old, so that it means there what it means alone. */

export function isStatement({ type }: Node): boolean {
  return /(Statement|Declaration|Definition)$/.test(type);
}

/** `top` is the outermost node of the new expression. */
export function fitExpression(text: string, top: Node, path: Path): string {
  const { node, parent, key = '' } = path;
  if (!parent || isParenthesised(node) || isStatement(top)) return text;
  const spelledOut = withoutShorthand(text, path);
  if (spelledOut !== undefined) return spelledOut;
  const isMisread = isMisreadAt(path, text) || (isConstructorIn(path) && holdsCall(top));
  return isMisread || needsParentheses(top, parent.node, key) ? `(${text})` : text;
}

/** In `{ a }`, `import { a }` and `export { a }` the variable is a name too, which must stay. */
function withoutShorthand(text: string, { node, parent, key }: Path): string | undefined {
  const isCapture = node.type === 'Identifier' && /^\$+[A-Z]/.test(node.name);
  if (node.type !== 'Identifier' || isCapture || !parent) return undefined;
  const hasDefault = parent.node.type === 'AssignmentPattern' && key === 'left';
  const holder = (hasDefault ? parent.parent : parent)?.node;
  if (holder?.type === 'Property' && holder.shorthand) return `${node.name}: ${text}`;
  if (holder?.type === 'ImportSpecifier' && holder.imported.start === node.start)
    return `${node.name} as ${text}`;
  if (holder?.type === 'ExportSpecifier' && holder.exported.start === node.start)
    return `${text} as ${node.name}`;
  return undefined;
}

function isMisreadAt(path: Path, text: string): boolean {
  const { start } = path.node;
  return ancestorsOf(path).some((outer) =>
    outer.type === 'ArrowFunctionExpression'
      ? outer.body.start === start && text.startsWith('{')
      : outer.type === 'ExpressionStatement' &&
        outer.start === start &&
        MISREAD_AS_STATEMENT.test(text),
  );
}

/** In `new a.B()`, a call in the place of `a` would take over the `new`. */
function isConstructorIn({ parent, key }: Path): boolean {
  if (!parent) return false;
  if (key === 'object') return !isParenthesised(parent.node) && isConstructorIn(parent);
  return key === 'callee' && parent.node.type === 'NewExpression';
}

function holdsCall(node: Node): boolean {
  return node.type === 'MemberExpression' ? holdsCall(node.object) : node.type === 'CallExpression';
}

/** `statements` are those of the replacement, and `path` is that of the first one replaced. */
export function fitStatements(edit: Edit, statements: Node[], path: Path, source: string): Edit {
  const bare = edit.text.replace(/;$/, '');
  if (path.key === 'init' || path.key === 'left') return { ...edit, text: bare };

  const last = statements.at(-1);
  const endsLine = /^[ \t]*($|[\r\n}])/.test(source.slice(edit.end, edit.end + 80));
  const isOpen = last !== undefined && bare !== '' && !endsWithBlock(last, bare);
  const wantsSemicolon = isOpen && (source[edit.end - 1] === ';' || !endsLine);
  const text = wantsSemicolon ? `${bare};` : edit.text;

  if (isLoneBody(path)) return { ...edit, text: asOneStatement(text) };
  return text === '' ? withItsLine(edit, source) : { ...edit, text };
}

/** Whether a statement is the body of another, without braces. */
export function isLoneBody(path: Path): boolean {
  const { parent, key = '' } = path;
  if (!parent || isInList(path)) return false;
  return parent.node.type === 'LabeledStatement' || isBlockAt(parent.node, key);
}

export function asOneStatement(text: string): string {
  if (text === '') return '{}';
  if (standsAlone(text)) return text;
  return endsInLineComment(text) ? `{ ${text}\n}` : `{ ${text} }`;
}

function standsAlone(text: string): boolean {
  try {
    const [only, second] = parseSnippet(text).statements;
    // A block that could be an object is read as one.
    return !!only && !second && (STANDS_ALONE.test(only.type) || only.type === 'ObjectExpression');
  } catch {
    return false;
  }
}

/** Errs on the safe side: `//` in a string counts too. */
export function endsInLineComment(text: string): boolean {
  return text.includes('//', text.lastIndexOf('\n') + 1);
}

/** `return` before `x`, and `-` before `-x`, would run together. */
export function gapBetween(left: string | undefined, right: string | undefined): string {
  return /^([\p{ID_Continue}$]{2}|\+\+|--|\/[/*])$/u.test(`${left ?? ''}${right ?? ''}`) ? ' ' : '';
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
  const above = siblings[firstFrom(siblings, edit.start) - 1];
  return above && source[above.end - 1] !== ';' ? { ...edit, text: `;${edit.text}` } : edit;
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
