import type { Style } from '../print/style.ts';
import type { Flavour } from '../tree/marks.ts';

/**
 * Source text with two-space indents, double quotes and semicolons, to be adapted to a file's style.
 * What stands between « and » is for TypeScript only.
 */
export interface Template {
  text: string;
  /** The built-ins that it mentions, such as `Symbol` or `Reflect.apply`. */
  needs: string[];
}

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

/** The words that make one template serve plain, async and generator helpers. */
export interface Wording {
  async: string;
  star: string;
  /** Goes before a call of a helper. */
  wait: string;
  /** The type of such a call, given that of its result. */
  running: (result: string) => string;
}

export function wordingFor({ async, generator }: Flavour): Wording {
  const container = `${async ? 'Async' : ''}Generator`;
  return {
    async: async ? 'async ' : '',
    star: generator ? '*' : '',
    wait: generator ? 'yield* ' : async ? 'await ' : '',
    running: (result) => {
      if (generator) return `${container}<Yielded, ${result}, Sent>`;
      return async ? `Promise<${result}>` : result;
    },
  };
}

export function typeParametersFor({ generator }: Flavour): string {
  return generator ? '<Result, Yielded, Sent>' : '<Result>';
}
