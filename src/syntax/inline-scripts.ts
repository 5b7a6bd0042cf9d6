import type * as Parse5 from 'parse5';
import type { Span } from './nodes.ts';
import { positionsIn } from './positions.ts';
import { SourceError, tooDeep } from './source-error.ts';

type Element = Parse5.DefaultTreeAdapterTypes.Element;

/** The code between a pair of script tags. */
export interface InlineScript extends Span {
  sourceType: 'script' | 'module' | 'unambiguous';
}

/** The types that browsers run as a classic script. */
const CLASSIC = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma|j|live)script(?:1\.[0-5])?)?$/;

/** The parser's time for each tag grows with the number that are open. */
const MOST_OPEN_ELEMENTS = 2000;

export function isPage(filename: string | undefined): boolean {
  return /\.html?$/i.test(filename ?? '');
}

/** @throws {SourceError} with the code `too-deep` or `syntax-error` */
export function inlineScriptsIn(html: string): InlineScript[] {
  return scriptElementsIn(html).flatMap((element) => {
    const sourceType = sourceTypeOf(element);
    const span = sourceType && codeOf(element, html);
    return span && html.slice(span.start, span.end).trim() ? [{ ...span, sourceType }] : [];
  });
}

function scriptElementsIn(html: string): Element[] {
  // An import would load it in every run, and `import()` would make parsing asynchronous.
  // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals
  const { parse, defaultTreeAdapter } = require('parse5') as typeof Parse5;
  const scripts: Element[] = [];
  let open = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(element): void {
      if (++open > MOST_OPEN_ELEMENTS) throw tooDeep();
      if (element.tagName === 'script') scripts.push(element);
    },
    onItemPop(): void {
      open--;
    },
  };
  parse(html, { treeAdapter, sourceCodeLocationInfo: true });
  return scripts;
}

/** Undefined for data, and for a tag with `src`, whose content a browser does not run. */
function sourceTypeOf({ attrs }: Element): InlineScript['sourceType'] | undefined {
  if (attrs.some(({ name }) => name === 'src')) return undefined;
  const type = (attrs.find(({ name }) => name === 'type')?.value ?? '').trim().toLowerCase();
  if (type === 'module') return 'module';
  // React's tutorials have Babel compile these in the page.
  if (type === 'text/babel' || type === 'text/jsx') return 'unambiguous';
  return CLASSIC.test(type) ? 'script' : undefined;
}

function codeOf({ sourceCodeLocation, namespaceURI }: Element, html: string): Span {
  const start = sourceCodeLocation?.startTag?.endOffset ?? html.length;
  const end = sourceCodeLocation?.endTag?.startOffset ?? html.length;
  if (!namespaceURI.endsWith('/svg')) return { start, end };

  // In SVG the content is markup, where only a CDATA section holds code as it is written.
  const content = html.slice(start, end);
  const opening = /^\s*(?:\/\/\s*)?<!\[CDATA\[/.exec(content)?.[0];
  const closing = content.indexOf(']]>');
  if (opening && content.slice(closing).trim() === ']]>') {
    return { start: start + opening.length, end: start + closing };
  }
  if (!/&#?\w+;|<!\[CDATA\[/.test(content)) return { start, end };
  throw new SourceError(
    'syntax-error',
    'This script inside <svg> is written as markup. Move it out of the <svg>.',
    positionsIn(html)(start),
  );
}
