/** The grammar reads on over line breaks and stray indentation that Python refuses. */
import type { StandIns } from '../language.ts';
import type { SyntaxNode } from '../syntax-node.ts';

export interface Mistake {
  node: SyntaxNode;
  message: string;
}

const BRACKETS = new Map<string, number>([
  ...['(', '[', '{'].map((type) => [type, 1] as const),
  ...[')', ']', '}'].map((type) => [type, -1] as const),
]);
const HOLDS_LINES = new Set(['module', 'block', 'decorated_definition']);
const CLAUSE = /^(elif|else|except|finally)_clause$/;

export function layoutMistakeIn(
  root: SyntaxNode,
  text: string,
  allowsMixedTabs: boolean,
): Mistake | undefined {
  const indents = new Map<SyntaxNode, string>();
  let depth = 0;
  let previous: SyntaxNode | undefined;

  function faultAt(token: SyntaxNode): string | undefined {
    const gap = text.slice(previous?.end ?? 0, token.start);
    const lines = gap.replace(/#[^\r\n]*|\\(\r\n?|\n)[ \t]*|\uFEFF/g, '').split(/[\r\n\f]/);
    const line = lineStartedBy(token);
    if (previous && lines.length === 1) {
      const isInline = previous.type === ':' || previous.type === ';';
      const mayFollow = isInline && line?.type.endsWith('_statement') && !isCompound(line);
      return line && !mayFollow ? 'This must start on a line of its own.' : undefined;
    }
    if (!line) return 'The line before this one is not complete.';
    const indent = lines.at(-1) ?? '';
    indents.set(line, allowsMixedTabs ? withoutTabs(indent) : indent);
    return isAligned(line, indents) ? undefined : 'The indentation of this line is wrong.';
  }

  for (const token of tokensOf(root)) {
    const message = depth === 0 ? faultAt(token) : undefined;
    if (message) return { node: token, message };
    depth += BRACKETS.get(token.type) ?? 0;
    previous = token;
  }
  return undefined;
}

function tokensOf(node: SyntaxNode, tokens: SyntaxNode[] = []): SyntaxNode[] {
  if (node.type !== 'string' && node.children.length > 0) {
    for (const child of node.children) tokensOf(child, tokens);
  } else if (!HOLDS_LINES.has(node.type)) {
    tokens.push(node);
  }
  return tokens;
}

/** The statement, clause or decorator whose first token this is. */
function lineStartedBy(node: SyntaxNode): SyntaxNode | undefined {
  const { parent, type } = node;
  if (!parent || type === ';') return undefined;
  const isInsideDecorated = parent.type === 'decorated_definition' && parent.children[0] === node;
  if (CLAUSE.test(type) || (HOLDS_LINES.has(parent.type) && !isInsideDecorated)) return node;
  return parent.children[0] === node ? lineStartedBy(parent) : undefined;
}

function isCompound({ children }: SyntaxNode): boolean {
  return children.some(({ type }) => type === 'block');
}

function isAligned(line: SyntaxNode, indents: ReadonlyMap<SyntaxNode, string>): boolean {
  const indent = indents.get(line) ?? '';
  const { parent } = line;
  if (!parent || parent.type === 'module') return indent === '';
  if (parent.type !== 'block') return indent === indents.get(parent);
  const [first = line] = parent.namedChildren;
  if (first !== line) return indent === indents.get(first);
  const outer = indents.get(parent.parent ?? parent) ?? '';
  return indent.length > outer.length && withoutTabs(indent).length > withoutTabs(outer).length;
}

/** There is a tab stop at every eighth column. Python 3 refuses code that depends on it. */
function withoutTabs(indent: string): string {
  return indent.replace(/ {8}| {0,7}\t/g, ' '.repeat(8));
}

const LEXEME = /#.*|("""|'''|["'])(?:\\[^]|[^\\])*?(?:\1|$)|[()[\]{}]|\n[ \t]*/g;

/** The grammar ends a block at a line that is indented less, even between brackets. */
export function indentsInBrackets(text: string): StandIns {
  const standIns = new Map<number, string>();
  let depth = 0;
  let lineStart = '\n';
  for (const { 0: lexeme, index } of text.matchAll(LEXEME)) {
    depth += BRACKETS.get(lexeme) ?? 0;
    if (!lexeme.startsWith('\n')) continue;
    if (depth === 0) lineStart = lexeme;
    else if (!lexeme.startsWith(lineStart)) standIns.set(index, lineStart);
  }
  return standIns;
}
