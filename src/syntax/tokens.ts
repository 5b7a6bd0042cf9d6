import type { Root, Span } from './nodes.ts';
import { oncePerProgram } from './once-per-program.ts';
import { parserTokensIn, type ParserToken, type SourceFile } from './parse.ts';
import { pathListOf, type Path } from './paths.ts';

export interface Token extends Span {
  /** The same for each spelling of a name, a number or a string. */
  text: string;
  /** Whether it names something, as `for` does in `Symbol.for`, and so is no keyword. */
  isName: boolean;
}

/** Babel's labels for what is not code. */
const NOT_CODE = ['template', 'jsxText', '#!...', 'eof'];

const memoOf = oncePerProgram((): { tokens?: Token[] } => ({}));

/** The keywords, punctuators, names and literals of a file, in source order. */
export function tokensOf(file: SourceFile): readonly Token[] {
  return (memoOf(file.program).tokens ??= readTokens(file));
}

function readTokens(file: SourceFile): Token[] {
  const names = startsOfNames(file.program);
  const tokens: Token[] = [];
  for (const token of parserTokensIn(file)) {
    const { type, start, end } = token;
    if (typeof type === 'string' || NOT_CODE.includes(type.label)) continue;
    const text = usualSpelling(type.label, token) ?? file.text.slice(start, end);
    const previous = tokens.at(-1);
    // Babel cuts a private name in two.
    if (previous?.text === '#') Object.assign(previous, { text: `#${text}`, end });
    else tokens.push({ text, start, end, isName: names.has(start) });
  }
  return tokens;
}

function usualSpelling(label: string, { value }: ParserToken): string | undefined {
  if (label === 'string') return JSON.stringify(value);
  return label === 'name' || label === 'num' ? String(value) : undefined;
}

/** Only the tree tells `of` in `for (x of xs)` from `of` in `Array.of(x)`. */
function startsOfNames(program: Root): Set<number> {
  const starts = new Set<number>();
  for (const path of pathListOf(program)) {
    if (isName(path)) starts.add(path.node.start);
  }
  return starts;
}

function isName({ node, key = '' }: Path): boolean {
  if (node.type !== 'Identifier') return ['JSXIdentifier', 'PrivateIdentifier'].includes(node.type);
  // The tree has identifiers for the keywords in `new.target`, `as const` and `f(this: T)`.
  if (node.name === 'const') return key !== 'typeName';
  if (node.name === 'this') return !['params', 'parameters', 'exprName', 'left'].includes(key);
  return key !== 'meta';
}
