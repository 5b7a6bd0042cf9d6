import { elementsIn, type Element } from '../../syntax/pages/elements.ts';

type PageNode = Element['childNodes'][number];

const BLOCK = /^(?:p|div|li|tr|h[1-6]|blockquote|ul|ol|table|section)$/;
const UNSEEN = /^(?:title|style)$/;

/**
 * What a student typed into a platform's editor, from the page that it exports. A `<pre>` becomes
 * a fenced block.
 *
 * @throws {SourceError} with the code `too-deep`
 */
export function typedTextOf(html: string): string {
  const body = elementsIn(`<body>${html}`).find(({ tagName }) => tagName === 'body');
  const nodes = body?.childNodes ?? [];
  // Canvas repeats the page's title as a heading, and a title may look like code.
  const title = nodes.find(({ nodeName }) => nodeName === 'title');
  const heading = title && nodes.find(({ nodeName }) => nodeName === 'h1');
  const typed = nodes.filter((node) => node !== heading);
  return textOf(typed).replace(/^\s*\n/, '');
}

function textOf(nodes: readonly PageNode[]): string {
  let text = '';
  let isLineOpen = false;
  const add = (more: string): void => {
    text += more;
    if (more !== '') isLineOpen = !more.endsWith('\n');
  };
  const endLine = (): void => add(isLineOpen ? '\n' : '');

  function visit(node: PageNode, isPreformatted: boolean): void {
    if ('value' in node) {
      // The line end after `<br>` or `</p>` only lays out the page's source.
      add(isLineOpen || isPreformatted ? node.value : node.value.replace(/^[ \t]*\n/, ''));
    } else if (node.nodeName === 'br') {
      add('\n');
    } else if (node.nodeName === 'pre') {
      endLine();
      add('```\n');
      for (const child of node.childNodes) visit(child, true);
      endLine();
      add('```\n');
    } else if ('childNodes' in node && !UNSEEN.test(node.nodeName)) {
      if (BLOCK.test(node.nodeName)) endLine();
      for (const child of node.childNodes) visit(child, isPreformatted);
      if (BLOCK.test(node.nodeName)) endLine();
    }
  }

  for (const node of nodes) visit(node, false);
  return text;
}
