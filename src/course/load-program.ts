import { isPartOfNode, normalisedPath, pathsMeantBy } from '../analysis/import-paths.ts';
import { importsIn, type Import } from '../analysis/imports.ts';
import { isTranslated } from '../rules/expectations/tree/translated-file.ts';
import { extensionOf } from '../syntax/languages.ts';
import { parse, parseOptionsOf, type FileText, type SourceFile } from '../syntax/parse.ts';
import { asSourceError, type SourceError } from '../syntax/source-error.ts';
import type { Provided } from './provided-code.ts';

/** Gives a file of the same hand-in, if there is one at that path. */
export type FileReader = (path: string) => CourseFile | undefined;

export interface CourseFile extends FileText {
  /** Present if the student did not write it. */
  provided?: Provided | undefined;
}

/** One file of a hand-in. */
export interface Loaded extends Pick<CourseFile, 'path' | 'provided'> {
  file: SourceFile | SourceError;
  /** Whether other code runs it, and so it is JavaScript whatever its name says. */
  isImported: boolean;
  /** Where it loads code that is not in the hand-in. */
  unread: Import[];
}

/** Node reads these as data. */
const DATA = /\.(json|node)$/i;
/** Bundlers let code import these. One that parses as JavaScript is code all the same. */
const ASSETS =
  /^(css|scss|sass|less|svg|png|jpe?g|gif|webp|avif|ico|mp3|wav|ogg|mp4|woff2?|ttf|txt|md|csv|html|ya?ml)$/;

/** The given files, and after them those that they load. */
export function loadProgram(
  given: readonly CourseFile[],
  parseGiven: (text: FileText) => SourceFile,
  read: FileReader | undefined,
): Loaded[] {
  const all = given.map((text) => loadedFrom(text, parseGiven, false));
  const byPath = new Map(all.map((each) => [normalisedPath(each.path), each]));
  const texts = new Map(given.map((text) => [normalisedPath(text.path), text]));
  const textAt = (path: string): CourseFile | undefined => texts.get(path) ?? read?.(path);

  const pending = [...all];
  for (const importer of pending) {
    if (importer.file instanceof Error) continue;
    for (const load of importsIn(importer.file)) {
      const { specifier = '' } = load;
      if (isPartOfNode(specifier) || (DATA.test(specifier) && load.by !== 'script')) continue;
      const paths = pathsMeantBy(load, importer.path);
      const isAsset =
        load.by !== 'script' && ASSETS.test(extensionOf(specifier.replace(/\?.*/, '')));
      // Markup would parse, as JSX.
      if (isAsset && /\.(svg|html)(\?|$)/i.test(specifier)) continue;
      const text = firstOf(paths, textAt);
      const known = text && byPath.get(normalisedPath(text.path));
      if (!text && !isAsset && !firstOf(paths.slice(0, 1), (path) => textAt(`${path}.json`)))
        importer.unread.push(load);
      if (!text || known?.isImported) continue;

      // A file that was given as another language is code too, once it is loaded.
      const isCode = known && (known.file instanceof Error || isJavaScript(known.file));
      const loaded = isCode
        ? known
        : loadedFrom(text, (each) => parse(each.text, parseOptionsOf(each)), true);
      if (isAsset && loaded.file instanceof Error) continue;
      const entry = Object.assign(known ?? loaded, { file: loaded.file, isImported: true });
      byPath.set(normalisedPath(entry.path), entry);
      texts.set(normalisedPath(entry.path), text);
      if (!known) all.push(entry);
      if (!isCode) pending.push(entry);
    }
  }
  return all;
}

function isJavaScript(file: SourceFile): boolean {
  return !isTranslated(file) && file.program.end > 0;
}

function firstOf(paths: readonly string[], textAt: FileReader): CourseFile | undefined {
  for (const path of paths) {
    const text = textAt(path);
    if (text) return text;
  }
  return undefined;
}

function loadedFrom(
  text: CourseFile,
  parseText: (text: FileText) => SourceFile,
  isImported: boolean,
): Loaded {
  const loaded = { path: text.path, provided: text.provided, isImported, unread: [] };
  try {
    return { ...loaded, file: parseText(text) };
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    return { ...loaded, file: problem };
  }
}
