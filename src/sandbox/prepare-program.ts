import { transform, type Transform } from 'sucrase';
import { scopesOf } from '../analysis/analyse-scopes.ts';
import type { Node } from '../syntax/nodes.ts';
import { parse, parseOptionsOf, type FileText, type SourceFile } from '../syntax/parse.ts';
import { pathsOf } from '../analysis/path-index.ts';
import { SourceError } from '../syntax/source-error.ts';
import { GUEST } from './guest.ts';
import { instrument, type Adapter } from './instrument.ts';
import { adaptToNode, preambleFor } from './node/adapt-source.ts';

export type ProgramText = FileText;

/** Gives the file that a relative import names, or nothing if the program may not have it. */
export type ImportReader = (specifier: string, importer: string) => ProgramText | undefined;

/** JSX becomes plain data, which can be compared. */
const JSX = '__alacarteJsx';
export const JSX_FACTORY = `const ${JSX} = { fragment: 'fragment', element: (type, props, ...children) => ({ type, props, children }) };`;

/**
 * Turns a file and those it imports into one script that defines them in the guest runtime.
 *
 * @throws {SourceError} if one of them cannot be turned into plain JavaScript
 */
export function prepareProgram(
  main: SourceFile,
  sites: readonly Node[],
  readImport?: ImportReader,
  addChecks?: Adapter,
): string {
  const files = [main];
  const definitions = [JSX_FACTORY];
  for (const file of files) {
    const imports = specifiersIn(file).flatMap((specifier) => {
      const isRelative = /^\.\.?(\/|$)/.test(specifier);
      const found = isRelative ? readImport?.(specifier, file.filename ?? '') : undefined;
      if (!found) return [];
      const known = files.findIndex(({ filename }) => filename === found.path);
      const index = known >= 0 ? known : files.push(parseImport(found)) - 1;
      return [[specifier, index] as const];
    });
    const table = JSON.stringify(Object.fromEntries(imports));
    const body =
      file === main
        ? moduleFunction(file, sites, true, addChecks)
        : moduleFunction(file, [], false);
    definitions.push(`${GUEST}.define(${table}, ${body});`);
  }
  return definitions.join('\n');
}

function parseImport(file: ProgramText): SourceFile {
  try {
    return parse(file.text, parseOptionsOf(file));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError(error.code, `${file.path} does not parse: ${error.message}`);
  }
}

function specifiersIn({ program }: SourceFile): string[] {
  return [...pathsOf(program).keys()].flatMap((node) => {
    const isRequire =
      node.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      node.callee.name === 'require';
    const source = isRequire ? node.arguments[0] : 'source' in node ? node.source : undefined;
    return source?.type === 'Literal' && typeof source.value === 'string' ? [source.value] : [];
  });
}

function moduleFunction(
  file: SourceFile,
  sites: readonly Node[],
  isMain: boolean,
  addChecks?: Adapter,
): string {
  const isModule = file.program.sourceType === 'module';
  const code = runnableCode(file, sites, (node) => [
    ...(addChecks?.(node, file) ?? []),
    ...adaptToNode(node, file),
  ]);
  const strict = scopesOf(file.program).root.strict ? '"use strict";' : '';
  // Before the code, so that its functions can be called even if it throws half way.
  const exposure = isMain ? `${GUEST}.expose(($code) => eval($code));` : '';
  const inner = `${isMain && isModule ? 'async ' : ''}function () {${strict}${exposure}${preambleFor(file)}\n${code}\n}`;
  const self = isModule ? '' : file.scripts ? 'globalThis' : 'exports';
  return `(module, exports, require) => (${inner}).call(${self})`;
}

/** A file as plain JavaScript with counters. A module uses `exports` and `require` in it. */
export function runnableCode(
  file: SourceFile,
  sites: readonly Node[] = [],
  adapt?: Adapter,
): string {
  return plainJavaScript(file, instrument(file, sites, adapt));
}

/** @throws {SourceError} if the file's types, JSX or imports cannot be taken out of its code */
export function plainJavaScript({ program, typescript }: SourceFile, text: string): string {
  const code = text.replace(/^\uFEFF?(#!.*)?/, '');
  const hasJsx = [...pathsOf(program).keys()].some(({ type }) => type.startsWith('JSX'));
  const transforms: Transform[] = [];
  if (typescript) transforms.push('typescript');
  if (hasJsx) transforms.push('jsx');
  if (program.sourceType === 'module') transforms.push('imports');
  if (transforms.length === 0) return code;
  try {
    return transform(code, {
      transforms,
      disableESTransforms: true,
      production: true,
      jsxPragma: `${JSX}.element`,
      jsxFragmentPragma: `${JSX}.fragment`,
    }).code;
  } catch (error) {
    throw new SourceError('unsupported-syntax', String(error));
  }
}
