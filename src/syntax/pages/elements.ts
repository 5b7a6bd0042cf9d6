import type * as Parse5 from 'parse5';
import { tooDeep } from '../source-error.ts';

export type Element = Parse5.DefaultTreeAdapterTypes.Element;

/** The parser's time for each tag grows with the number that are open. */
const MOST_OPEN_ELEMENTS = 2000;

/**
 * Changes what parse5 would read otherwise than a browser does, and keeps every offset. It takes a
 * byte-order mark for text, and drops most tags inside `<select>`, which browsers now keep.
 */
export function asBrowsersRead(html: string): string {
  return html.replace(/^\uFEFF/, ' ').replace(/(?<=<\/?)select(?=[\s/>])/gi, 'x-list');
}

/**
 * Every element that a tag of the page makes, those in templates too.
 *
 * @throws {SourceError} with the code `too-deep`
 */
export function elementsIn(html: string): Element[] {
  // An import would load it in every run, and `import()` would make parsing asynchronous.
  // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals
  const { parse, defaultTreeAdapter } = require('parse5') as typeof Parse5;
  // To mend misnested tags the parser makes copies of an element, which share its attributes.
  const elements = new Map<Element['attrs'], Element>();
  let open = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(tagName, namespace, attrs): Element {
      const element = defaultTreeAdapter.createElement(tagName, namespace, attrs);
      if (!elements.has(attrs)) elements.set(attrs, element);
      return element;
    },
    onItemPush(): void {
      if (++open > MOST_OPEN_ELEMENTS) throw tooDeep();
    },
    onItemPop(): void {
      open--;
    },
  };
  parse(html, { treeAdapter, sourceCodeLocationInfo: true });
  return [...elements.values()];
}

export function attributeOf({ attrs }: Element, wanted: string): string | undefined {
  return attrs.find(({ name }) => name === wanted)?.value;
}
