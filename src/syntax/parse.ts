import { parse as parseWithBabel, type ParserOptions, type ParserPlugin } from '@babel/parser';
import { refuseDataImports } from './data-imports.ts';
import { explainFailure, explainSyntaxError } from './explain-syntax-error.ts';
import { refuseNestedGenerics } from './generic-nesting.ts';
import { inlineScriptsIn, isPage } from './inline-scripts.ts';
import type { Node, Root, Span } from './nodes.ts';
import { isXmlPage, refuseCodeInXml } from './pages/xml-pages.ts';
import { isName, pathsIn } from './paths.ts';
import { BYTE_ORDER_MARK, positionsIn, type Position } from './positions.ts';
import type { Failure } from './slips/mend.ts';
import { asSourceError, lazySyntaxError, SourceError } from './source-error.ts';

export interface SourceFile {
  text: string;
  filename: string | undefined;
  packageType?: PackageType | undefined;
  program: Root;
  comments: Span[];
  typescript: boolean;
  /** The way of reading that worked. A page has none of its own. */
  reading?: Pick<Code, 'sourceType' | 'dialect'>;
  /** The inline scripts of an HTML page. Their offsets are into the page's text. */
  scripts?: Root[];
  /** The code in a page's attributes, such as `onclick`. It is checked, but not rewritten or run. */
  handlers?: Root[];
  positionAt: (offset: number) => Position;
}

export type PackageType = 'module' | 'commonjs';

export interface ParseOptions {
  /** Its extension picks the language, or HTML. Without one: JavaScript, then TypeScript. */
  filename?: string | undefined;
  /**
   * The `type` in the nearest package.json. It decides whether `await (x)` at the top level waits,
   * as in a module, or calls a function named `await`.
   */
  packageType?: PackageType | undefined;
}

export const PARSE_KEYS = ['filename', 'packageType'] satisfies (keyof ParseOptions)[];

/** A file's text, with what the disk says about how to read it. */
export interface FileText extends Pick<ParseOptions, 'packageType'> {
  path: string;
  text: string;
}

export function parseOptionsOf({ path, packageType }: FileText): ParseOptions {
  return { filename: path, packageType };
}

/** A token or comment as Babel gives it. A comment's type is a string. */
export interface ParserToken extends Span {
  type: { label: string } | string;
  value: unknown;
}

interface Tree extends Pick<
  SourceFile,
  'program' | 'comments' | 'typescript' | 'scripts' | 'handlers' | 'reading'
> {
  tokens?: ParserToken[];
}

/** A stretch of the text that holds one program. */
interface Code extends Span {
  extension: string | undefined;
  sourceType: ParserOptions['sourceType'];
  /** Without one, each dialect that the extension allows is tried. */
  dialect?: Dialect;
  /** Whether to read it as a declaration file: each answer is tried in turn. */
  asDeclarations?: readonly boolean[];
  withTokens?: boolean;
  /** Whether the question is our own, so that a failure is no slip of the author's. */
  isOurs?: boolean;
}

/** @throws {SourceError} with the code `syntax-error` or `too-deep` */
export function parse(text: string, options: ParseOptions = {}): SourceFile {
  const { filename, packageType } = options;
  return { text, filename, packageType, positionAt: positionsIn(text), ...treeOf(text, options) };
}

/** Reads some statements as they would be read at the top level of `file`. */
export function parseLike(text: string, { reading, program }: SourceFile): Root {
  const code = { ...wholeFile(text), sourceType: program.sourceType, extension: 'js', ...reading };
  return parseCode(text, { ...code, isOurs: true }).program;
}

/** Parses the file again, so that only the few checks that need tokens pay for them. */
export function parserTokensIn(file: SourceFile): ParserToken[] {
  return treeOf(file.text, file, true).tokens ?? [];
}

function treeOf(text: string, options: ParseOptions, withTokens = false): Tree {
  if (isPage(options.filename)) return parsePage(text, withTokens);
  if (isXmlPage(options.filename)) refuseCodeInXml(text);
  const code = { ...wholeFile(text, options.filename), withTokens };
  const tree = parseCode(text, code);
  const mayBeModule = options.packageType === 'module' && !code.extension?.startsWith('c');
  if (!mayBeModule || !hasNameAwait(tree.program)) return tree;
  try {
    return parseCode(text, { ...code, sourceType: 'module' });
  } catch (error) {
    // What is no module is not ambiguous: it may be a page's script that lies in a package.
    if (error instanceof SourceError && error.code === 'syntax-error') return tree;
    throw error;
  }
}

function hasNameAwait(program: Root): boolean {
  return (
    program.sourceType === 'script' &&
    pathsIn(program).some(
      (path) => path.node.type === 'Identifier' && path.node.name === 'await' && !isName(path),
    )
  );
}

function wholeFile(text: string, filename = ''): Code {
  const extension = /\.([cm]?[jt]sx?)$/i.exec(filename)?.[1]?.toLowerCase();
  return {
    // Babel only accepts a shebang as the very first character.
    start: text.startsWith(BYTE_ORDER_MARK) ? 1 : 0,
    end: text.length,
    extension,
    sourceType: sourceTypeFor(extension),
    asDeclarations: declarationReadings(filename),
  };
}

/** `styles.d.css.ts` declares a style sheet, but `lab.d.final.ts` may be a student's program. */
function declarationReadings(filename: string): boolean[] {
  if (/\.d\.[cm]?ts$/i.test(filename)) return [true];
  return /\.d\.[^/\\]+\.ts$/i.test(filename) ? [false, true] : [false];
}

/** Each script must parse alone, as in a browser. Together they are one program. */
function parsePage(text: string, withTokens: boolean): Tree {
  const trees = inlineScriptsIn(text).map(({ inAttribute, ...code }) => ({
    ...parseCode(text, { ...code, extension: 'js', withTokens }),
    inAttribute,
  }));
  const scripts = trees.flatMap(({ program, inAttribute }) => (inAttribute ? [] : program));
  const handlers = trees.flatMap(({ program, inAttribute }) => (inAttribute ? program : []));
  const program: Root = {
    type: 'Program',
    start: 0,
    end: text.length,
    // A block keeps a handler's declarations to itself.
    body: trees.flatMap(({ program: { start, end, body }, inAttribute }): Node[] =>
      inAttribute ? [{ type: 'BlockStatement', start, end, body }] : body,
    ),
    sourceType: scripts.some(({ sourceType }) => sourceType === 'script') ? 'script' : 'module',
  };
  const comments = trees.flatMap((tree) => tree.comments);
  const tokens = trees.flatMap((tree) => tree.tokens ?? []);
  return { program, comments, typescript: false, scripts, handlers, ...(withTokens && { tokens }) };
}

function parseCode(text: string, code: Code): Tree {
  const failures: DialectFailure[] = [];
  const dialects = code.dialect
    ? [code.dialect]
    : dialectsFor(code, text.slice(code.start, code.end));
  // Babel reports why a text is no module, which hides the real mistake in a sloppy script.
  const sourceTypes: Code['sourceType'][] =
    code.sourceType === 'unambiguous' ? ['unambiguous', 'commonjs'] : [code.sourceType];
  for (const sourceType of sourceTypes) {
    for (const dialect of dialects) {
      try {
        const tree = parseDialect(text, code, sourceType, dialect);
        refuseDataImports(tree.program, text);
        return tree;
      } catch (error) {
        if (!isBabelError(error)) throw asSourceError(error) ?? error;
        failures.push({ message: error.message, index: error.loc.index, dialect });
      }
    }
  }

  // The dialect that got furthest is most likely the one the author meant.
  throw syntaxError(text, code, furthestOf(failures));
}

function furthestOf<Each extends Failure>(failures: readonly Each[]): Each {
  // A text with an `export` is a module, however far it gets as a script.
  const reach = ({ message, index }: Failure): number =>
    message.includes('may appear only with') ? -1 : index;
  return failures.reduce((a, b) => (reach(b) > reach(a) ? b : a));
}

function syntaxError(text: string, code: Code, failure: DialectFailure): SourceError {
  const { message, index, dialect } = failure;
  const positionAt = positionsIn(text);
  const summary = explainSyntaxError(message, text, index);
  if (code.isOurs) return new SourceError('syntax-error', summary, positionAt(index));
  return lazySyntaxError(summary, () => {
    const { start, end } = code;
    const slip = explainFailure(
      text.slice(start, end),
      { message, index: index - start },
      (mended) => failureIn(mended, code, dialect),
      (offset) => positionAt(start + offset).line,
    );
    return { message: slip.message, ...positionAt(start + slip.index) };
  });
}

/** Why a text does not parse in the place of `code`, if it does not. */
function failureIn(text: string, code: Code, dialect: Dialect): Failure | undefined {
  const failures: Failure[] = [];
  const sourceTypes: Code['sourceType'][] =
    code.sourceType === 'unambiguous' ? ['module', 'commonjs'] : [code.sourceType];
  for (const sourceType of sourceTypes) {
    try {
      parseDialect(text, { ...code, start: 0, end: text.length }, sourceType, dialect);
      return undefined;
    } catch (error) {
      // A mend that makes the text too deep to read confirms nothing.
      failures.push({ message: String(error), index: isBabelError(error) ? error.loc.index : 0 });
    }
  }
  return furthestOf(failures);
}

interface DialectFailure extends Failure {
  dialect: Dialect;
}

interface Dialect {
  plugins: ParserPlugin[];
  dts: boolean;
}

function dialectsFor({ extension, asDeclarations = [false] }: Code, text: string): Dialect[] {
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
  return asDeclarations.flatMap((dts) =>
    languages.flatMap((language) =>
      decorators.map((plugin) => ({ plugins: [...language, plugin], dts })),
    ),
  );
}

function sourceTypeFor(extension: string | undefined): ParserOptions['sourceType'] {
  if (extension === 'mjs' || extension === 'mts') return 'module';
  return extension === 'cjs' ? 'commonjs' : 'unambiguous';
}

function parseDialect(
  text: string,
  code: Code,
  sourceType: Code['sourceType'],
  { plugins, dts }: Dialect,
): Tree {
  const { start, end, withTokens = false } = code;
  const input = text.slice(start, end);
  if (plugins.includes('typescript')) refuseNestedGenerics(input);
  const file = parseWithBabel(input, {
    sourceType,
    startIndex: start,
    startColumn: 0,
    attachComment: false,
    tokens: withTokens,
    createImportExpressions: true,
    // CommonJS allows it already, and Babel refuses to be told twice.
    ...(sourceType !== 'commonjs' && { allowReturnOutsideFunction: sourceType !== 'module' }),
    // TypeScript merges declarations and exports types in ways that Babel cannot follow.
    allowUndeclaredExports: plugins.includes('typescript'),
    plugins: [
      ['estree', { classFeatures: true }],
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
      'deferredImportEvaluation',
      'sourcePhaseImports',
      ...plugins.map((plugin): ParserPlugin =>
        plugin === 'typescript' ? [plugin, { dts }] : plugin,
      ),
    ],
  });
  return {
    program: file.program as unknown as Root,
    comments: (file.comments ?? []) as Span[],
    typescript: plugins.includes('typescript'),
    reading: { sourceType, dialect: { plugins, dts } },
    ...(withTokens && { tokens: file.tokens as ParserToken[] }),
  };
}

interface BabelError extends SyntaxError {
  loc: { index: number };
}

function isBabelError(error: unknown): error is BabelError {
  return error instanceof SyntaxError && 'loc' in error;
}
