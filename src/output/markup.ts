import { shownText } from './shown-text.ts';

export interface Markup {
  readonly html: string;
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template in which a string is always text, so a student's code or name cannot become markup. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return { html: String.raw({ raw: parts }, ...values.map(htmlOf)) };
}

/** A message, with what it has in backticks set as code. */
export function prose(message: string): Content {
  return message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? markup`<code>${part}</code>` : part));
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function htmlOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content !== 'object')
    return shownText(String(content)).replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
  return 'html' in content ? content.html : content.map(htmlOf).join('');
}
