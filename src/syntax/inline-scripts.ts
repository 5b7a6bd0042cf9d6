import { attributeCodeIn } from './pages/attributes.ts';
import { asBrowsersRead, elementsIn } from './pages/elements.ts';
import type { InlineScript } from './pages/page-code.ts';
import { scriptIn } from './pages/script-elements.ts';
import { isXmlPage, xmlHoldsCode } from './pages/xml-pages.ts';
import { tooDeep } from './source-error.ts';

/** Each level parses the text of the levels inside it again. */
const MOST_NESTED_PAGES = 8;

/** `go()`, `return check(this)` or `pick('rock', 2); return false`: a call into the real program. */
const WIRING =
  /^\s*(?:return\s+)?(?!(?:eval|Function|setTimeout|setInterval|alert|confirm|prompt|for|if|while|with)\b)[\w$]+\((?:[\w$.,\s-]|'[^'\\]*'|"[^"\\]*")*\)[\s;]*(?:return false[\s;]*)?$/;

export function isPage(filename: string | undefined): boolean {
  return /\.s?html?$/i.test(filename ?? '');
}

/** Whether a file of this name may run code in a browser, though it is no script. */
export function isMarkup(filename: string): boolean {
  return isPage(filename) || isXmlPage(filename);
}

/**
 * A page that only loads its scripts and calls their functions is no program.
 *
 * @throws {SourceError} as `inlineScriptsIn` does
 */
export function markupHoldsProgram(filename: string, text: string): boolean {
  if (isXmlPage(filename)) return xmlHoldsCode(text);
  return inlineScriptsIn(text).some(
    ({ start, end, inAttribute }) => !inAttribute || !WIRING.test(text.slice(start, end)),
  );
}

/**
 * All the code that a page holds, in source order.
 *
 * @throws {SourceError} with the code `too-deep`, or `syntax-error` for code that cannot be read
 */
export function inlineScriptsIn(page: string, depth = 0): InlineScript[] {
  if (depth > MOST_NESTED_PAGES) throw tooDeep();
  const html = asBrowsersRead(page);
  const holdsCode = (inner: string): boolean => {
    try {
      return inlineScriptsIn(inner, depth + 1).length > 0;
    } catch {
      // The refusal has to point into the outer page.
      return true;
    }
  };
  return elementsIn(html)
    .flatMap((element) => [
      ...attributeCodeIn(element, html, holdsCode),
      ...scriptIn(element, html),
    ])
    .sort((a, b) => a.start - b.start);
}

/** What stands around a page's code. An edit of the code must leave it as it is. */
export function markupOf(page: string): string {
  const spans = inlineScriptsIn(page);
  return [...spans, undefined]
    .map((span, index) => page.slice(spans[index - 1]?.end, span?.start))
    .join('');
}
