import { classHighlighter, highlightTree } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { extensionOf, SCRIPT_EXTENSIONS } from '../../src/syntax/languages.ts';
import { positionsIn } from '../../src/syntax/positions.ts';
import { element } from '../common/element.ts';

/** Columns of one line, counted from 0. */
export interface Stretch {
  from: number;
  to: number;
  style: string;
}

export interface CodeLines {
  lines: string[];
  /** The line with this number, coloured, with a `<mark>` over each of `marks`. */
  draw: (number: number, marks?: readonly Stretch[]) => HTMLElement;
}

/** In characters. */
const MOST_TO_COLOUR = 50_000;
const LONGEST_LINE = 1000;
const DEEPEST_HANG = 12;

export function codeLines(text: string, path: string): CodeLines {
  const lines = text.replace(/\n$/, '').split('\n');
  const colours = coloursOf(text, extensionOf(path));
  return {
    lines,
    draw(number, marks = []): HTMLElement {
      const line = lines[number - 1] ?? '';
      const hidden = line.length - LONGEST_LINE;
      const code = element(
        'code',
        {},
        pieces(line.slice(0, LONGEST_LINE), colours[number - 1] ?? [], marks),
        hidden > 0 && element('i', { class: 'muted' }, ` … and ${hidden} more characters`),
      );
      // A line that wraps goes on under its own indentation. That would move the stops of tabs.
      const hang = line.includes('\t') ? 0 : Math.min(line.search(/[^ ]|$/), DEEPEST_HANG) + 2;
      Object.assign(code.style, { paddingLeft: `${hang}ch`, textIndent: `-${hang}ch` });
      return element(
        'div',
        { class: 'line' },
        element('span', { class: 'number' }, String(number)),
        code,
      );
    },
  };
}

function pieces(
  line: string,
  colours: readonly Stretch[],
  marks: readonly Stretch[],
): (Node | string)[] {
  const edges = [...colours, ...marks].flatMap(({ from, to }) => [from, to]);
  const cuts = [...new Set([0, ...edges])].filter((cut) => cut < line.length).sort((a, b) => a - b);
  return cuts.map((cut, index) => {
    const covers = ({ from, to }: Stretch): boolean => from <= cut && cut < to;
    const [colour, mark] = [colours.find(covers), marks.find(covers)];
    const text = line.slice(cut, cuts[index + 1]);
    const coloured = colour ? element('span', { class: colour.style }, text) : text;
    return mark ? element('mark', { class: mark.style }, coloured) : coloured;
  });
}

const COLOURED = /keyword|string|number|bool|comment|typeName/;

function coloursOf(text: string, extension: string): Stretch[][] {
  if (text.length > MOST_TO_COLOUR || !SCRIPT_EXTENSIONS.includes(extension)) return [];
  const dialect = extension === 'tsx' ? 'ts jsx' : extension.endsWith('ts') ? 'ts' : 'jsx';
  const byLine: Stretch[][] = [];
  const positionAt = positionsIn(text);
  highlightTree(parser.configure({ dialect }).parse(text), classHighlighter, (from, to, style) => {
    if (!COLOURED.test(style)) return;
    const [start, end] = [positionAt(from), positionAt(to)];
    for (let line = start.line; line <= end.line; line++) {
      (byLine[line - 1] ??= []).push({
        from: line === start.line ? start.column - 1 : 0,
        to: line === end.line ? end.column - 1 : Infinity,
        style,
      });
    }
  });
  return byLine;
}
