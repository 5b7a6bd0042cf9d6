import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';

/** Plain text: a blank line ends a paragraph, and backticks mark code, in a line or as a block. */
export function taskView(task: string): HTMLElement[] {
  const pieces = task.replace(/\r\n?/g, '\n').split(/^```.*\n([^]*?)\n```[ \t]*$/m);
  return pieces.flatMap((piece, index): HTMLElement[] =>
    index % 2 === 1 ? [element('pre', {}, piece)] : paragraphsOf(piece),
  );
}

function paragraphsOf(text: string): HTMLElement[] {
  return text
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim() !== '')
    .map((paragraph) => element('p', {}, prose(paragraph.replace(/^\n+|\s+$/g, ''))));
}
