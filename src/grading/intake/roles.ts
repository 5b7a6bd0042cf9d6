import { isTestFile } from '../../analysis/import-paths.ts';
import { isUnchanged } from '../../course/unchanged.ts';
import { isMarkup, isPage, markupHoldsProgram } from '../../syntax/inline-scripts.ts';
import { isOtherLanguage } from '../../syntax/languages.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import type { Role } from '../hand-in.ts';
import { SIGNATURE } from '../page.ts';
import { isPlainText, isScript, isScriptOrPage, isToolConfig } from './file-kinds.ts';
import { libraryIn } from './libraries.ts';
import type { ReceivedFile, SortingRules } from './received.ts';

export const REASONS = {
  ignored: 'is ignored',
  starter: 'is a starter file, unchanged',
  test: 'is a test file',
  generated: 'is in a folder that a tool writes',
  link: 'is a link, which is not followed',
  report: 'is an earlier report',
  notCode: 'is not JavaScript or TypeScript',
};

export interface SortedFile extends ReceivedFile {
  role: Role;
  /** Why it is not judged. */
  reason?: string | undefined;
  /** It is a text in which code may yet be found. */
  mayHoldCode?: boolean | undefined;
}

type Sorting = Pick<SortedFile, 'role' | 'reason' | 'mayHoldCode'>;

const GENERATED = /(?:^|\/)(?:dist|build|out|\.cache|\.next)\//;

const TESTING = /\b(?:describe|it|test|expect)(?:\.\w+)?\s*\(|\bassert\b/;

/** A file's role, as far as it can be told from that file alone. */
export function roleOf(file: ReceivedFile, isIgnored: boolean, rules: SortingRules): Sorting {
  const { path, text, entry } = file;
  const { starter, extensions, judgesEveryScript } = rules;
  if (entry === 'link') return spare(`is a link${addressIn(text)}, which is not followed`);
  if (entry === 'text') return { role: 'spare', mayHoldCode: true };
  const isCode = isScriptOrPage(path, extensions);
  if (!judgesEveryScript && /(?:^|\/)coverage\//.test(path)) return spare(undefined);
  if (text.trim() !== '' && isUnchanged(text, starter))
    return { role: 'starter', reason: isCode ? REASONS.starter : undefined };
  if (isIgnored) return spare(isCode ? REASONS.ignored : undefined);
  if (isMarkup(path)) return roleOfPage(file);

  const keepsName = judgesEveryScript === true && starter.length === 0;
  const isText = isPlainText(path) && !(keepsName && isCode) && !isOtherLanguage(path, extensions);
  if (isText) return { role: 'spare', mayHoldCode: true };
  if (!isScript(path, extensions)) return spare(undefined);
  if (isOtherLanguage(path, extensions)) return { role: 'own' };
  const library = libraryIn(file);
  if (library !== undefined) return { role: 'library', reason: `is ${library}` };
  const reason = judgesEveryScript ? undefined : whyNoWork(file);
  return reason === undefined ? { role: 'own' } : spare(reason);
}

function whyNoWork({ path, text }: ReceivedFile): string | undefined {
  if (text.trim() === '') return 'is empty';
  if (text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '').trim() === '') return 'holds only comments';
  if (isToolConfig(path)) return "is a tool's config";
  if (GENERATED.test(path)) return REASONS.generated;
  return isTestFile(path) && TESTING.test(text) ? REASONS.test : undefined;
}

function roleOfPage({ path, text, isOpaque }: ReceivedFile): Sorting {
  if (text.startsWith(SIGNATURE)) return spare(REASONS.report);
  try {
    if (isOpaque || markupHoldsProgram(path, text)) return { role: 'own' };
  } catch (error) {
    // Judging it will report why.
    if (asSourceError(error)) return { role: 'own' };
    throw error;
  }
  if (!isPage(path)) return spare(undefined);
  return /<script\b/i.test(text) ? { role: 'loader' } : spare('is a page with no script');
}

function addressIn(page: string): string {
  const address = /\b(?:url=|href=")(https?:[^"\s<>]{1,200})/i.exec(page)?.[1];
  return address === undefined ? '' : ` to ${address.replaceAll('&amp;', '&')}`;
}

function spare(reason: string | undefined): Sorting {
  return { role: 'spare', reason };
}
