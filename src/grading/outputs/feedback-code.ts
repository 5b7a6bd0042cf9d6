import type { Extent } from '../../output/code-frame.ts';
import { count } from '../../output/wording.ts';
import type { FileText } from '../../syntax/parse.ts';
import { shownText } from '../../output/shown-text.ts';
import { markup, type Content, type Markup } from '../../output/markup.ts';

const LINES_AROUND = 2;
const MOST_LINES = 400;
const LONGEST_LINE = 240;

/** The lines about a place, with the first line of the place marked. */
export function excerpt({ path, text }: FileText, place: Extent): Markup {
  const lines = linesOf(text);
  // A file can end too early, which is reported after its last line.
  const at = Math.min(place.line, lines.length);
  const first = Math.max(at - LINES_AROUND, 1);
  const rows = lines
    .slice(first - 1, at + LINES_AROUND)
    .map((line, index) =>
      first + index === at ? markedRow(line, at, place) : row(line, first + index),
    );
  return figure(`${path}, line ${at}`, rows);
}

export function listing({ path, text }: FileText): Markup {
  const lines = linesOf(text);
  const rest = lines.length - MOST_LINES;
  return figure(
    rest > 0 ? `${path}, without its last ${count(rest, 'line')}` : path,
    lines.slice(0, MOST_LINES).map((line, index) => row(line, index + 1)),
  );
}

export function linesOf(text: string): string[] {
  return shownText(text).replace(/\n$/, '').split('\n');
}

function figure(caption: string, rows: Content): Markup {
  return markup`<figure><figcaption>${caption}</figcaption><pre>${rows}</pre></figure>`;
}

function row(line: string, number: number): Markup {
  return markup`<span class="line"><span class="number">${number}</span><code>${cut(line)}</code></span>`;
}

function markedRow(text: string, number: number, place: Extent): Markup {
  const { line, column, endLine = line, endColumn = column + 1 } = place;
  const [from, to] = [column - 1, endLine === line ? endColumn - 1 : text.length];
  const before = from > LONGEST_LINE ? `…${text.slice(from - 40, from)}` : text.slice(0, from);
  const code = markup`${before}<mark>${cut(text.slice(from, to))}</mark>${cut(text.slice(to))}`;
  return markup`<span class="line flagged"><span class="number">${number}</span><code>${code}</code></span>`;
}

function cut(text: string): string {
  return text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text;
}
