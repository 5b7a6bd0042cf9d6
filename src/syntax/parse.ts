import { parse as parseWithBabel, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { Program, Span } from './nodes.ts';
import { BYTE_ORDER_MARK, positionsIn, type Position } from './positions.ts';
import { asSourceError, SourceError } from './source-error.ts';

export interface SourceFile {
  text: string;
  filename: string | undefined;
  program: Program;
  comments: Span[];
  typescript: boolean;
  positionAt: (offset: number) => Position;
}

export interface ParseOptions {
  /** Its extension picks the language. Without one, JavaScript is tried first, then TypeScript. */
  filename?: string | undefined;
}

/** @throws {SourceError} with the code `syntax-error` or `too-deep` */
export function parse(text: string, { filename }: ParseOptions = {}): SourceFile {
  const extension = /\.([cm]?[jt]sx?)$/i.exec(filename ?? '')?.[1]?.toLowerCase();
  const isDeclarations = /\.d\.[cm]?ts$/i.test(filename ?? '');
  const positionAt = positionsIn(text);
  const failures: BabelError[] = [];

  for (const plugins of dialectsFor(extension, text)) {
    try {
      const tree = parseDialect(text, plugins, sourceTypeFor(extension), isDeclarations);
      return { text, filename, ...tree, typescript: plugins.includes('typescript'), positionAt };
    } catch (error) {
      if (!isBabelError(error)) throw asSourceError(error) ?? error;
      failures.push(error);
    }
  }

  // The dialect that got furthest is most likely the one the author meant.
  const { message, loc } = failures.reduce((a, b) => (b.loc.index > a.loc.index ? b : a));
  throw new SourceError(
    'syntax-error',
    message.replace(/ \(\d+:\d+\)$/, ''),
    positionAt(loc.index),
  );
}

function dialectsFor(extension: string | undefined, text: string): ParserPlugin[][] {
  const languages: ParserPlugin[][] =
    extension === undefined
      ? [['jsx'], ['typescript'], ['typescript', 'jsx']]
      : extension === 'tsx'
        ? [['typescript', 'jsx']]
        : [[extension.endsWith('ts') ? 'typescript' : 'jsx']];
  // Only TypeScript's older decorators can stand on parameters.
  const decorators: ParserPlugin[] = text.includes('@')
    ? ['decorators', 'decorators-legacy']
    : ['decorators'];
  return languages.flatMap((language) => decorators.map((plugin) => [...language, plugin]));
}

function sourceTypeFor(extension: string | undefined): ParserOptions['sourceType'] {
  if (extension === 'mjs' || extension === 'mts') return 'module';
  return extension === 'cjs' ? 'script' : 'unambiguous';
}

function parseDialect(
  text: string,
  plugins: ParserPlugin[],
  sourceType: ParserOptions['sourceType'],
  dts: boolean,
): Pick<SourceFile, 'program' | 'comments'> {
  // Babel only accepts a shebang as the very first character.
  const startIndex = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const file = parseWithBabel(text.slice(startIndex), {
    sourceType,
    startIndex,
    startColumn: 0,
    attachComment: false,
    createImportExpressions: true,
    allowReturnOutsideFunction: sourceType !== 'module',
    // TypeScript merges declarations and exports types in ways that Babel cannot follow.
    allowUndeclaredExports: plugins.includes('typescript'),
    plugins: [
      ['estree', { classFeatures: true }],
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
      ...plugins.map((plugin): ParserPlugin =>
        plugin === 'typescript' ? [plugin, { dts }] : plugin,
      ),
    ],
  });
  return { program: file.program as unknown as Program, comments: (file.comments ?? []) as Span[] };
}

interface BabelError extends SyntaxError {
  loc: { index: number };
}

function isBabelError(error: unknown): error is BabelError {
  return error instanceof SyntaxError && 'loc' in error;
}
