import type { Span } from '../../syntax/nodes.ts';
import { positionsIn } from '../../syntax/positions.ts';

/** Comments with nothing between them but a line break or spaces. */
interface Remark extends Span {
  words: string;
  /** It ends a line of code, and so is not about the next line. */
  isTrailing: boolean;
}

/** Returns a function that gives the template's hint for what starts at an offset. */
export function hintsIn(
  text: string,
  comments: readonly Span[],
): (start: number) => string | undefined {
  const positionAt = positionsIn(text);
  const lineOf = (offset: number): number => positionAt(offset).line;
  const remarks = remarksIn(text, comments).filter(({ words }) => words !== '');
  const nextCode = ({ end }: Remark): number => text.length - text.slice(end).trimStart().length;

  return (start) => {
    const line = lineOf(start);
    const before = remarks
      .filter((one) => !one.isTrailing && one.end <= start && lineOf(nextCode(one)) === line)
      .at(-1);
    const beside = remarks.find((one) => one.start > start && lineOf(one.start) === line);
    return (before ?? beside)?.words;
  };
}

function remarksIn(text: string, comments: readonly Span[]): Remark[] {
  const remarks: Remark[] = [];
  for (const { start, end } of comments) {
    const words = wordsOf(text.slice(start, end));
    const last = remarks.at(-1);
    if (last && !last.isTrailing && /^[ \t]*\r?\n?[ \t]*$/.test(text.slice(last.end, start))) {
      Object.assign(last, { end, words: `${last.words} ${words}`.trim() });
      continue;
    }
    const codeBefore = text.slice(text.lastIndexOf('\n', start) + 1, start).trim();
    const endsLine = /^[ \t]*(\r?\n|$)/.test(text.slice(end));
    const isTrailing = endsLine && codeBefore !== '' && !codeBefore.endsWith('{');
    remarks.push({ start, end, words, isTrailing });
  }
  return remarks;
}

function wordsOf(comment: string): string {
  const inside = comment.startsWith('/*')
    ? comment.slice(2, -2).replace(/^\s*\*+/gm, '')
    : comment.replace(/^\/+/, '');
  return inside.replace(/\s+/g, ' ').trim();
}
