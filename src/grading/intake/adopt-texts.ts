import { isUnchanged } from '../../course/unchanged.ts';
import type { FileText } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { codeInText, namesDefinedIn, type FoundCode } from './code-in-text.ts';
import { freePath, SOURCE_FILE } from './file-kinds.ts';
import { libraryIn } from './libraries.ts';
import { typedTextOf } from './online-text.ts';
import { isNamedIn } from './received.ts';
import { REASONS, type SortedFile } from './roles.ts';

/**
 * Makes scripts of the code in plain and online text. Beside other code, a text counts only if it
 * parses and defines something new: a note, or a second copy, must not spoil a good file.
 */
export function adoptTexts(
  files: readonly SortedFile[],
  starter: readonly FileText[],
  usualName: string | undefined,
): SortedFile[] {
  const result = new Set(files);
  const own = files.filter(({ role }) => role === 'own');
  const loading = files.filter(({ role }) => role === 'own' || role === 'loader');
  const texts = files
    .filter(({ mayHoldCode }) => mayHoldCode)
    .map((file) => ({ file, code: codeIn(file) }))
    .sort((a, b) => rankOf(b) - rankOf(a));

  for (const { file, code } of texts) {
    // It is judged under the name by which it is loaded.
    if (!file.entry && isNamedIn(loading, file.path)) continue;
    result.delete(file);
    const reason = code ? whyNot(file, code, own, starter) : 'holds no code';
    if (!code || reason !== undefined) {
      result.add({ ...file, reason: file.text.trim() === '' ? 'is empty' : reason });
      continue;
    }
    const wanted = nameFor(file, code, starter, own.length === 0 ? usualName : undefined);
    const path = freePath(wanted, (path) =>
      [...result].some((other) => other.path === path && !givesWay(other)),
    );
    for (const other of result) if (other.path === path) result.delete(other);
    const adopted: SortedFile = { path, text: code.text, role: 'own' };
    own.push(adopted);
    result.add(adopted);
  }
  return [...result];
}

export function codeIn({ path, text, entry, isOpaque }: SortedFile): FoundCode | undefined {
  try {
    const found = codeInText(entry && !isOpaque ? typedTextOf(text) : text);
    // `power.js.txt` says what it is.
    const isCode = SOURCE_FILE.test(path) && text.trim() !== '';
    return found ?? (isCode ? { text, extension: 'js', parses: false } : undefined);
  } catch (error) {
    if (asSourceError(error)) return undefined;
    throw error;
  }
}

/** The likeliest to be the work comes first. */
function rankOf({ file, code }: { file: SortedFile; code: FoundCode | undefined }): number {
  const defines = namesDefinedIn(code?.text ?? '').length > 0;
  const signs = [SOURCE_FILE.test(file.path), defines, code?.parses, !file.entry];
  return signs.reduce((rank, sign) => rank * 2 + Number(sign === true), 0);
}

function whyNot(
  { path }: SortedFile,
  { text, parses }: FoundCode,
  own: readonly FileText[],
  starter: readonly FileText[],
): string | undefined {
  if (isUnchanged(text, starter)) return REASONS.starter;
  const library = libraryIn({ path, text });
  if (library !== undefined) return `is ${library}`;
  if (own.length === 0) return undefined;
  if (!parses) return 'is text that does not parse as code';
  const known = new Set(own.flatMap((file) => namesDefinedIn(file.text)));
  const isNew = namesDefinedIn(text).some((name) => !known.has(name));
  return isNew ? undefined : 'is text that adds no function to the other files';
}

/** The name that the starter or the rest of the class has for this code, or else its own. */
function nameFor(
  { path, entry }: SortedFile,
  { text, extension }: FoundCode,
  starter: readonly FileText[],
  usualName: string | undefined,
): string {
  const stem = entry ? 'online-text' : path.replace(/\.te?xt$/i, '');
  if (SOURCE_FILE.test(stem)) return stem;
  if (extension === 'html') return `${stem}.html`;
  const names = new Set(namesDefinedIn(text));
  const fits = (name: string): boolean =>
    SOURCE_FILE.test(name) && (extension === 'js' || /\.[cm]?tsx?$/i.test(name));
  // It takes a starter file's place only if nothing that the file offers is lost by that.
  const filledIn = starter.find((file) => {
    const offered = fits(file.path) ? namesDefinedIn(file.text) : [];
    return offered.length > 0 && offered.every((name) => names.has(name));
  });
  const usual = entry && usualName !== undefined && fits(usualName) ? usualName : undefined;
  return filledIn?.path ?? usual ?? `${stem}.${extension}`;
}

function givesWay({ role, text }: SortedFile): boolean {
  return role === 'starter' || text.trim() === '';
}
