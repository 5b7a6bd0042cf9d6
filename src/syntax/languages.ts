const TYPESCRIPT = ['ts', 'mts', 'cts', 'tsx'];

/** The files that are parsed here. */
export const SCRIPT_EXTENSIONS = ['js', 'mjs', 'cjs', 'jsx', ...TYPESCRIPT];

const PARSED_HERE = new Set([...SCRIPT_EXTENSIONS, 'html', 'htm']);

export interface Language {
  name: string;
  aliases?: readonly string[];
  /** The files that a rule in this language is asked of. */
  extensions: readonly string[];
  /** The kind of the top node in its tree-sitter grammar. */
  root: string;
  /** Kinds that the grammar leaves empty, with no error, where the language needs some code. */
  neverEmpty?: readonly string[];
}

export const JAVASCRIPT: Language = {
  name: 'javascript',
  aliases: ['js', 'jsx'],
  // Else renaming a file would be a way around a rule.
  extensions: SCRIPT_EXTENSIONS,
  root: 'program',
};

export const LANGUAGES: readonly Language[] = [
  JAVASCRIPT,
  { name: 'typescript', aliases: ['ts'], extensions: TYPESCRIPT, root: 'program' },
  { name: 'tsx', extensions: TYPESCRIPT, root: 'program' },
  { name: 'bash', aliases: ['sh'], extensions: ['sh', 'bash'], root: 'program' },
  { name: 'c', extensions: ['c', 'h'], root: 'translation_unit' },
  {
    name: 'cpp',
    aliases: ['c++', 'cc', 'cxx'],
    extensions: ['cpp', 'cc', 'cxx', 'hpp', 'hh'],
    root: 'translation_unit',
  },
  {
    name: 'csharp',
    aliases: ['cs', 'c#', 'c-sharp', 'c_sharp'],
    extensions: ['cs'],
    root: 'compilation_unit',
  },
  { name: 'css', extensions: ['css'], root: 'stylesheet' },
  { name: 'dart', extensions: ['dart'], root: 'source_file' },
  { name: 'elixir', aliases: ['ex'], extensions: ['ex', 'exs'], root: 'source' },
  { name: 'go', aliases: ['golang'], extensions: ['go'], root: 'source_file' },
  { name: 'haskell', aliases: ['hs'], extensions: ['hs'], root: 'haskell' },
  { name: 'hcl', extensions: ['hcl', 'tf'], root: 'config_file' },
  { name: 'html', extensions: ['html', 'htm'], root: 'document' },
  { name: 'java', extensions: ['java'], root: 'program' },
  { name: 'json', extensions: ['json'], root: 'document' },
  { name: 'kotlin', aliases: ['kt'], extensions: ['kt', 'kts'], root: 'source_file' },
  { name: 'lua', extensions: ['lua'], root: 'chunk' },
  { name: 'nix', extensions: ['nix'], root: 'source_code' },
  { name: 'php', extensions: ['php'], root: 'program' },
  {
    name: 'python',
    aliases: ['py'],
    extensions: ['py', 'pyi', 'pyw'],
    root: 'module',
    neverEmpty: ['block', 'identifier'],
  },
  { name: 'ruby', aliases: ['rb'], extensions: ['rb'], root: 'program' },
  { name: 'rust', aliases: ['rs'], extensions: ['rs'], root: 'source_file' },
  { name: 'scala', extensions: ['scala', 'sc'], root: 'compilation_unit' },
  { name: 'solidity', aliases: ['sol'], extensions: ['sol'], root: 'source_file' },
  { name: 'swift', extensions: ['swift'], root: 'source_file' },
  { name: 'yaml', aliases: ['yml'], extensions: ['yaml', 'yml'], root: 'stream' },
];

export function languageNamed(written: string): Language | undefined {
  const wanted = written.toLowerCase();
  return LANGUAGES.find(({ name, aliases }) => name === wanted || aliases?.includes(wanted));
}

/** Notepad adds `.txt` to the extension that was typed. */
export function extensionOf(filename = ''): string {
  return /\.([^./\\]+)(?:\.txt)?$/i.exec(filename)?.[1]?.toLowerCase() ?? '';
}

/** A page, and a file of no language that is known or `named`, count as JavaScript. */
export function isOtherLanguage(filename: string | undefined, named: readonly string[]): boolean {
  const extension = extensionOf(filename);
  if (PARSED_HERE.has(extension)) return false;
  return (
    named.includes(extension) || LANGUAGES.some(({ extensions }) => extensions.includes(extension))
  );
}

/** Whether a rule for files with these extensions is asked of this one. */
export function covers(
  extensions: readonly string[],
  filename: string | undefined,
  named: readonly string[] = [],
): boolean {
  if (extensions.includes(extensionOf(filename))) return true;
  return extensions.includes('js') && !isOtherLanguage(filename, named);
}
