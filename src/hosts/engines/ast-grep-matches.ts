import type { Language } from '../../syntax/languages.ts';
import type { Span } from '../../syntax/nodes.ts';
import type { Document } from './ast-grep-documents.ts';
import type { AstGrep, ByteSpan, Printed } from './ast-grep-process.ts';
import { unreadable, type Piece, type TextFile } from './pieces.ts';

export interface AstGrepMatch extends Span {
  rule: string;
  message?: string;
  note?: string;
  captures: Record<string, string>;
  fix?: Span & { text: string };
}

interface Scan {
  astGrep: AstGrep;
  id: string;
  document: Document;
  language: Language;
}

/** @throws {SourceError} if the piece does not parse */
export function matchesIn(file: TextFile, piece: Piece, scan: Scan): AstGrepMatch[] {
  const { astGrep, id, document, language } = scan;
  const rules = [
    { ...document, id: 'wanted' },
    { id: 'mistake', rule: mistakeIn(language) },
  ].map((rule) => ({ ...rule, language: language.name }));
  const printed = astGrep.scan(rules, piece.text);
  if (printed.length === 0) return [];

  const offsets = offsetsByByte(piece);
  const spanOf = ({ start, end }: ByteSpan): Span => ({
    start: offsets[start] ?? 0,
    end: offsets[end] ?? 0,
  });

  const mistakes = printed
    .filter(({ ruleId }) => ruleId === 'mistake')
    .map((one) => spanOf((one.metaVariables?.single.GAP ?? one).range.byteOffset).start);
  const [mistake] = mistakes.sort((a, b) => a - b);
  if (mistake !== undefined) throw unreadable(file, mistake, language.name);

  function capturesOf({ metaVariables }: Printed): Record<string, string> {
    const { single = {}, multi = {}, transformed = {} } = metaVariables ?? {};
    const runs = [
      ...Object.entries(single).map(([name, node]) => [name, [node]] as const),
      // ast-grep lists the nodes that a relational rule saw under this name.
      ...Object.entries(multi).filter(([name]) => name !== 'secondary'),
    ];
    const texts = runs.map(([name, nodes]): [string, string] => {
      const spans = nodes.map(({ range }) => spanOf(range.byteOffset));
      return [name, file.text.slice(spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0)];
    });
    return { ...Object.fromEntries(texts), ...transformed };
  }

  return printed
    .filter(({ ruleId }) => ruleId === 'wanted')
    .map((one) => {
      const { range, message, note, replacement, replacementOffsets = range.byteOffset } = one;
      return {
        ...spanOf(range.byteOffset),
        rule: id,
        ...(message ? { message } : {}),
        ...(note ? { note } : {}),
        captures: capturesOf(one),
        ...(replacement === undefined
          ? {}
          : { fix: { ...spanOf(replacementOffsets), text: replacement } }),
      };
    });
}

/** Tree-sitter marks what it skips as ERROR, and puts an empty node where one is missing. */
function mistakeIn({ root, neverEmpty = [] }: Language): object {
  const isToken = { not: { pattern: '$_' } };
  const gap = {
    pattern: '$$GAP',
    regex: '^$',
    any: [isToken, ...neverEmpty.map((kind) => ({ kind }))],
  };
  return { any: [{ kind: 'ERROR' }, { kind: root, has: { ...gap, stopBy: 'end' } }] };
}

/** For each UTF-8 offset in the piece at which a character starts, its offset in the file. */
function offsetsByByte({ start, text }: Piece): Uint32Array {
  const offsets = new Uint32Array(Buffer.byteLength(text) + 1).fill(start + text.length);
  let byte = 0;
  let offset = start;
  for (const character of text) {
    offsets[byte] = offset;
    byte += character < '\x80' ? 1 : Buffer.byteLength(character);
    offset += character.length;
  }
  return offsets;
}
