import { isDataUrl, isModuleInUrl } from '../data-imports.ts';
import type { Span } from '../nodes.ts';
import { asSourceError } from '../source-error.ts';
import { asBrowsersRead, attributeOf, elementsIn, type Element } from './elements.ts';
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
    ? isDataUrl(address ?? '')
    : type === 'importmap' && mapsToDataUrl(textIn(element));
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

/** The scripts that a page loads by `src`, each with the place of its tag. */
export function scriptAddressesIn(page: string): (Span & { address: string })[] {
  return elementsIn(asBrowsersRead(page)).flatMap((element) => {
    const address = (attributeOf(element, 'src') ?? attributeOf(element, 'href'))?.trim();
    const type = (attributeOf(element, 'type') ?? '').trim().toLowerCase();
    if (element.tagName !== 'script' || !address || !sourceTypeOf(type)) return [];
    const { startOffset = 0, endOffset = 0 } = element.sourceCodeLocation?.startTag ?? {};
    return { address, start: startOffset, end: endOffset };
  });
}

/** JSON has escapes that can spell a URL. A browser ignores a map that does not parse. */
function mapsToDataUrl(importMap: string): boolean {
  try {
    return holdsModuleInUrl(JSON.parse(importMap));
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw asSourceError(error) ?? error;
  }
}

function holdsModuleInUrl(json: unknown): boolean {
  if (typeof json === 'string') return isModuleInUrl(json);
  return typeof json === 'object' && json !== null && Object.values(json).some(holdsModuleInUrl);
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
