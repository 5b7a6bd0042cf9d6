import type { Template } from '../tree/template.ts';
import type { Style } from './style.ts';

/** Each after a blank line, and with `margin` before its lines. */
export function renderAll(
  templates: Template[],
  margin: string,
  style: Style,
  typescript: boolean,
): string {
  return templates
    .map((template) => style.newline + render(template, style, typescript) + style.newline)
    .join('')
    .replace(/^(?=.)/gm, margin);
}

function render({ text }: Template, style: Style, typescript: boolean): string {
  return text
    .trim()
    .replace(/«([^»]*)»/g, typescript ? '$1' : '')
    .replace(/^(?: {2})+/gm, (spaces) => style.indent.repeat(spaces.length / 2))
    .replace(/;$/gm, style.semicolon)
    .replaceAll('"', style.quote)
    .replaceAll('\n', style.newline);
}
