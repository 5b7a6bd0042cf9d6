import type { Term } from '../../tree/terms.ts';
import type { SyntaxNode } from '../syntax-node.ts';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '&': '' };
const LAST_CODE_POINT = 0x10ffff;

export function literal(node: SyntaxNode): Term {
  const { text } = node;
  if (text.startsWith('"')) return { tag: 'MuString', node, value: unquote(text) };
  if (text.startsWith("'")) return { tag: 'MuChar', node, value: unquote(text) };
  return { tag: 'MuNumber', node, value: Number(text.replace(/[_#]/g, '')) };
}

/** Space between two backslashes is a gap, which lets a string go on in the next line. */
function unquote(text: string): string {
  return text.slice(1, -1).replace(/\\(\s+\\|\d+|x[\da-fA-F]+|.)/g, (_, escape: string) => {
    if (/^\s/.test(escape)) return '';
    const code = Number(`0${escape}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : (ESCAPES[escape] ?? escape);
  });
}
