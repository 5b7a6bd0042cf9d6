import { explainSyntaxError } from '../../../../syntax/explain-syntax-error.ts';
import type { Span } from '../../../../syntax/nodes.ts';
import { positionsIn } from '../../../../syntax/positions.ts';
import { SourceError } from '../../../../syntax/source-error.ts';

export interface Token extends Span {
  type: 'number' | 'variable' | 'atom' | 'quoted' | 'string' | 'punctuation' | 'end';
  text: string;
}

const ESCAPE = String.raw`\\(?:x[\da-fA-F]+\\|[0-7]+\\|\r\n|[^])`;
const SYMBOL = String.raw`[-+*/\\^<>=~:.?@#&$]`;
const LAYOUT = /(?:\s+|%.*|^#!.*|\/\*[^]*?\*\/)*/y;

/** The first that matches wins. */
const SHAPES: [Token['type'], RegExp][] = [
  ['number', sticky(String.raw`0'(?:${ESCAPE}|''|[^\n])|0x[\da-fA-F]+|0o[0-7]+|0b[01]+`)],
  ['number', /\d+'[\da-zA-Z]+|\d+(?:_\d+)*(?:\.\d+)?(?:[eE][-+]?\d+)?/y],
  ['variable', /[\p{Lu}_][\p{L}\p{M}\p{N}_]*/uy],
  // The standard wants a space after the full stop, but Mulang reads `a.b.` as two clauses.
  ['end', sticky(String.raw`\.(?!${SYMBOL})|\.(?=/\*)`)],
  ['atom', sticky(String.raw`\p{L}[\p{L}\p{M}\p{N}_]*|[!;]|(?:(?!/\*)${SYMBOL})+`)],
  ['quoted', inQuotes("'")],
  ['string', inQuotes('"')],
  ['string', inQuotes('`')],
  ['punctuation', /[()[\]{},|]/y],
];

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let offset = endOfMatch(LAYOUT, text, 0) ?? 0;
  while (offset < text.length) {
    const token = tokenAt(text, offset);
    tokens.push(token);
    offset = endOfMatch(LAYOUT, text, token.end) ?? token.end;
  }
  return tokens;
}

export function syntaxError(message: string, text: string, offset: number): SourceError {
  const explained = explainSyntaxError(message, text, offset);
  return new SourceError('syntax-error', explained, positionsIn(text)(offset));
}

function tokenAt(text: string, start: number): Token {
  for (const [type, shape] of SHAPES) {
    const end = endOfMatch(shape, text, start);
    if (end !== undefined) return { type, text: text.slice(start, end), start, end };
  }
  if (text.startsWith('/*', start)) throw syntaxError('Unterminated comment.', text, start);
  const [character = ''] = text.slice(start, start + 2);
  const isQuote = /['"`]/.test(character);
  const message = isQuote ? 'Unterminated string.' : `Unexpected character '${character}'.`;
  throw syntaxError(message, text, start);
}

function endOfMatch(shape: RegExp, text: string, start: number): number | undefined {
  shape.lastIndex = start;
  return shape.test(text) ? shape.lastIndex : undefined;
}

function inQuotes(quote: string): RegExp {
  return sticky(String.raw`${quote}(?:[^${quote}\\]|${quote}${quote}|${ESCAPE})*${quote}`);
}

function sticky(source: string): RegExp {
  return new RegExp(source, 'uy');
}
