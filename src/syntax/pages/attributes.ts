import type { Span } from '../nodes.ts';
import type { Element } from './elements.ts';
import { isWrittenAt, unreadableCode, type InlineScript } from './page-code.ts';

type Attribute = Element['attrs'][number];

/** Browsers keep adding events, so any such name counts, but for a few plain words. */
const HANDLER = /^on(?!(?:line|set|going|boarding)$)[a-z]{3,}$/;

/** With `to`, `from` and `values`, SVG animates a link's address. */
const ADDRESSES = ['href', 'src', 'action', 'formaction', 'data', 'to', 'from', 'values'];
const FRAMES = ['iframe', 'frame', 'embed', 'object'];

const SCHEME = /^[\0- ]*javascript:/i;
/** The usual ways to make a link go nowhere. */
const DOES_NOTHING = /^(?:void[\s(]+0[\s)]*)?;*$/;

/**
 * The code in an element's handlers and `javascript:` URLs.
 *
 * @throws {SourceError} if there is code that is not written out, or a page inside the page
 */
export function attributeCodeIn(
  element: Element,
  html: string,
  holdsCode: (page: string) => boolean,
): InlineScript[] {
  return element.attrs.flatMap((attribute) => {
    const { name, value } = attribute;
    const refuse = (message: string): never => {
      const at = valueSpan(element, attribute, html)?.start;
      throw unreadableCode(message, html, at ?? element.sourceCodeLocation?.startOffset ?? 0);
    };
    if (FRAMES.includes(element.tagName) && isPageWithCode(attribute, holdsCode)) {
      refuse(`The page inside this \`${name}\` cannot be checked. Give it a file of its own.`);
    }

    const code = codeOf(attribute);
    if (code === undefined || DOES_NOTHING.test(code.trim())) return [];
    const span = valueSpan(element, attribute, html);
    const isUrl = !HANDLER.test(name);
    // A browser takes the line ends out of a URL, and decodes `%20`.
    const isPlain = !isUrl || (SCHEME.test(value) && !/[\t\n\r]|%[\da-f]{2}/i.test(value));
    if (!span || !isPlain || !isWrittenAt(span, html, value)) {
      return refuse(
        `The code in this \`${name}\` is not written out plainly, so it cannot be checked. ` +
          'Move it into a function in a <script>, and call that.',
      );
    }
    const start = isUrl ? span.end - code.length : span.start;
    return { start, end: span.end, sourceType: 'commonjs', inAttribute: true };
  });
}

function isPageWithCode({ name, value }: Attribute, holdsCode: (page: string) => boolean): boolean {
  if (name === 'srcdoc') return holdsCode(value);
  return ADDRESSES.includes(name) && /^[\0- ]*data:[^,;]*(?:html|xml|xsl)/i.test(asUrl(value));
}

function codeOf({ name, value }: Attribute): string | undefined {
  if (HANDLER.test(name)) return value;
  if (!ADDRESSES.includes(name)) return undefined;
  const scheme = name === 'values' ? /(?:^|;)[\0- ]*javascript:/i : SCHEME;
  const url = asUrl(value);
  const found = scheme.exec(url);
  return found ? url.slice(found.index + found[0].length) : undefined;
}

function asUrl(value: string): string {
  return value.replace(/[\t\n\r]/g, '');
}

/** Undefined for an attribute that a second `<body>` or `<html>` tag adds to the first. */
function valueSpan(element: Element, { name, prefix }: Attribute, html: string): Span | undefined {
  const at = element.sourceCodeLocation?.attrs?.[prefix ? `${prefix}:${name}` : name]?.startOffset;
  if (at === undefined) return undefined;
  const attribute = /[^=]*=[\t\n\f\r ]*(?:"([^"]*)|'([^']*)|([^\t\n\f\r >]*))/y;
  attribute.lastIndex = at;
  const [, double, single, bare] = attribute.exec(html) ?? [];
  const end = attribute.lastIndex;
  return { start: end - (double ?? single ?? bare ?? '').length, end };
}
