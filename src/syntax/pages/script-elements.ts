import type { Span } from '../nodes.ts';
import { attributeOf, type Element } from './elements.ts';
import { isWrittenAt, unreadableCode, type InlineScript } from './page-code.ts';

/** The types that browsers run as a classic script. */
const CLASSIC = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma|j|live)script(?:1\.[0-5])?)?$/;

/** @throws {SourceError} if a browser would run code that is not written out between the tags */
export function scriptIn(element: Element, html: string): InlineScript[] {
  const { tagName, namespaceURI, sourceCodeLocation } = element;
  if (tagName !== 'script' || namespaceURI.endsWith('/MathML')) return [];
  const isSvg = namespaceURI.endsWith('/svg');
  const type = (attributeOf(element, 'type') ?? '').trim().toLowerCase();
  const sourceType = sourceTypeOf(type);
  const address = attributeOf(element, isSvg ? 'href' : 'src');

  const loadsData = sourceType
    ? /^[\0- ]*data:/i.test(address?.replace(/[\t\n\r]/g, '') ?? '')
    : type === 'importmap' && /"\s*data:/i.test(textIn(element));
  if (loadsData) {
    const message = 'This script comes from a data: URL. Write its code between <script> tags.';
    throw unreadableCode(message, html, sourceCodeLocation?.startOffset ?? 0);
  }
  // With an address, a browser does not run what stands between the tags.
  if (!sourceType || address !== undefined || !textIn(element).trim()) return [];

  const start = sourceCodeLocation?.startTag?.endOffset ?? html.length;
  const end = sourceCodeLocation?.endTag?.startOffset ?? html.length;
  const span = isSvg ? codeInSvg({ start, end }, textIn(element), html) : { start, end };
  return [{ ...span, sourceType }];
}

function sourceTypeOf(type: string): InlineScript['sourceType'] | undefined {
  if (type === 'module') return 'module';
  // React's tutorials have Babel compile these in the page.
  if (type === 'text/babel' || type === 'text/jsx') return 'unambiguous';
  return CLASSIC.test(type) ? 'script' : undefined;
}

function textIn({ childNodes }: Element): string {
  return childNodes.map((child) => ('value' in child ? child.value : '')).join('');
}

/** In SVG the content is markup: comments, tags and entities make the code differ from the text. */
function codeInSvg(content: Span, code: string, html: string): Span {
  if (isWrittenAt(content, html, code)) return content;
  const written = html.slice(content.start, content.end);
  const opening = /^\s*(?:\/\/\s*)?<!\[CDATA\[/.exec(written)?.[0];
  const closing = written.indexOf(']]>');
  if (opening && written.slice(closing).trim() === ']]>') {
    // `//<![CDATA[` makes a comment of the rest of its line.
    const comment = opening.includes('//') && !/\/\/\s*[\r\n]/.test(opening);
    const rest = comment ? (/.*/.exec(written.slice(opening.length, closing))?.[0] ?? '') : '';
    return { start: content.start + opening.length + rest.length, end: content.start + closing };
  }
  const message = 'This script inside <svg> is written as markup. Move it out of the <svg>.';
  throw unreadableCode(message, html, content.start);
}
