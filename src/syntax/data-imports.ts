import type { Node, Root } from './nodes.ts';
import { unreadableCode } from './pages/page-code.ts';
import { pathsIn } from './paths.ts';
import { staticName } from './shapes.ts';

/** `import(`, or `import` before a comment or a phase. Only then is the whole tree searched. */
const MAY_IMPORT_DYNAMICALLY = /\bimport\s*[(/.<-]/;
/** A module of these types holds no code. */
const PLAIN_DATA = /^[\0- ]*data:(?:application\/json|text\/css)[;,]/i;

/** A URL's leading spaces and control characters do not count, nor its tabs and line ends. */
export function isDataUrl(address: string): boolean {
  return /^[\0- ]*data:/i.test(address.replace(/[\t\n\r]/g, ''));
}

export function isModuleInUrl(specifier: string): boolean {
  return isDataUrl(specifier) && !PLAIN_DATA.test(specifier);
}

/** @throws {SourceError} if the program imports or re-exports code that stands in a `data:` URL */
export function refuseDataImports(program: Root, text: string): void {
  const nodes = MAY_IMPORT_DYNAMICALLY.test(text.slice(program.start, program.end))
    ? pathsIn(program).map(({ node }) => node)
    : program.body;
  for (const node of nodes) {
    const source = 'source' in node ? node.source : undefined;
    if (!source || !isModuleInUrl(knownStartOf(source))) continue;
    const message = 'This module comes from a data: URL. Give it a file of its own.';
    throw unreadableCode(message, text, source.start);
  }
}

/** The scheme of `'data:…' + code` is as plain to see as that of a single string. */
function knownStartOf(specifier: Node): string {
  if (specifier.type === 'BinaryExpression') return knownStartOf(specifier.left);
  if (specifier.type === 'TemplateLiteral') return specifier.quasis[0]?.value.cooked ?? '';
  return staticName(specifier, true) ?? '';
}
