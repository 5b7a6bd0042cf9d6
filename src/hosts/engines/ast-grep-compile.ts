import { FILE_PATTERNS } from '../../course/file-patterns.ts';
import { wrong } from '../../course/config-error.ts';
import {
  covers,
  extensionOf,
  JAVASCRIPT,
  languageNamed,
  LANGUAGES,
  type Language,
} from '../../syntax/languages.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { itemOf, TEXT } from '../../validation/scalars.ts';
import { patternsIn, type Document } from './ast-grep-documents.ts';
import { matchesIn, type AstGrepMatch } from './ast-grep-matches.ts';
import type { AstGrep } from './ast-grep-process.ts';
import { piecesOf, type TextFile } from './pieces.ts';

export interface CompiledRule {
  id: string;
  extensions: readonly string[];
  /** Whether the rule's own `files` and `ignores` let it see this file. */
  wants: (filename: string | undefined) => boolean;
  find: (file: TextFile) => AstGrepMatch[];
}

const DIALECTS = LANGUAGES.filter(({ extensions }) => extensions.includes('ts'));

/** @throws {ConfigError} if ast-grep refuses the rule */
export function compile(written: Document, key: string, astGrep: AstGrep): CompiledRule {
  const { files, ignores, ...document } = written;
  const id = TEXT.readIfGiven(document.id, `${key}.id`) ?? 'astGrep';
  const declared = LANGUAGE.readIfGiven(document.language, `${key}.language`);
  const { extensions } = declared ?? JAVASCRIPT;
  const included = FILE_PATTERNS.readIfGiven(files, `${key}.files`);
  const excluded = FILE_PATTERNS.readIfGiven(ignores, `${key}.ignores`);

  const problems = new Map<Language, string | undefined>();
  function fits(language: Language): boolean {
    if (!problems.has(language)) problems.set(language, problemWith(document, language, astGrep));
    return problems.get(language) === undefined;
  }
  const fallback = (declared ? [declared] : DIALECTS).find(fits);
  if (!fallback) {
    throw wrong(key, `ast-grep refuses this rule. ${problems.get(declared ?? JAVASCRIPT) ?? ''}`);
  }

  return {
    id,
    extensions,
    wants: (filename) => (included?.(filename) ?? true) && !excluded?.(filename),
    find(file): AstGrepMatch[] {
      if (!covers(extensions, file.filename)) return [];
      const candidates = DIALECTS.includes(fallback) ? dialectsFor(file.filename) : [];
      const languages = [...new Set([...candidates, fallback])];
      let failure: unknown;
      for (const language of languages) {
        if (!fits(language)) continue;
        try {
          const scan = { astGrep, id, document, language };
          return piecesOf(file, extensions).flatMap((piece) => matchesIn(file, piece, scan));
        } catch (error) {
          if (!(error instanceof SourceError && error.code === 'syntax-error')) throw error;
          failure ??= error;
        }
      }
      throw failure;
    },
  };
}

/** The grammars that may read a script, the most fitting first. */
function dialectsFor(filename: string | undefined): Language[] {
  const extension = extensionOf(filename);
  if (/^[cm]?ts$/.test(extension)) return ['typescript', 'tsx'].flatMap(named);
  return (extension === 'tsx' ? ['tsx'] : ['javascript', 'tsx', 'typescript']).flatMap(named);
}

function named(name: string): Language[] {
  return DIALECTS.filter((dialect) => dialect.name === name);
}

const LANGUAGE = TEXT.map(
  (name, key) => languageNamed(name) ?? itemOf('language', LANGUAGES).read(name, key),
);

function problemWith(document: Document, { name }: Language, astGrep: AstGrep): string | undefined {
  // ast-grep accepts such a pattern inside a larger rule, where it then matches nothing.
  const broken = patternsIn(document).find((pattern) => !astGrep.canParse(pattern, name));
  if (broken !== undefined)
    return `The pattern \`${broken.trim()}\` does not parse as one piece of ${name}.`;
  return astGrep.problemWith({ ...document, id: 'wanted', language: name });
}
