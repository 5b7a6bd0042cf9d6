import { isMarkup } from '../../syntax/inline-scripts.ts';
import { extensionOf } from '../../syntax/languages.ts';

/* What a file's name says of it. Paths have `/` between their parts. */

/** Notepad and word processors add their own extension to the one that was typed. */
export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)(?:\.(?:txt|rtf|docx?))?$/i;
export const ARCHIVE = /\.(?:zip|rar|7z|tgz|tar(?:\.(?:gz|bz2|xz))?)$/i;

const CLUTTER =
  /^(?:\._.*|__MACOSX|\.git|node_modules|__pycache__|site-packages|\.?venv|\.DS_Store|Thumbs\.db|desktop\.ini|package-lock\.json|yarn\.lock|pnpm-lock\.yaml)$/is;

const TOOL_CONFIG =
  /^(?:(?:eslint|jest|vitest|vite|babel|webpack|rollup|prettier|postcss|tailwind|playwright|cypress|karma|stylelint|commitlint|next|svelte|astro|ava|alacarte)\.(?:config|conf|setup|workspace)(?:\.\w+)?|\.\w+rc|gulpfile|gruntfile)\.[cm]?[jt]s$/i;

const FORMATS: readonly [RegExp, string][] = [
  [/\.pdf$/i, 'a PDF'],
  [/\.(?:docx?|odt|rtf|pages)$/i, 'a word-processor document'],
  [/\.(?:png|jpe?g|gif|webp|heic|bmp|tiff?)$/i, 'an image'],
];

/** What tools leave behind. It is dropped without a word. */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

/** `extensions` are those of other languages that count as code. */
export function isScript(path: string, extensions: readonly string[]): boolean {
  return SOURCE_FILE.test(path) || extensions.includes(extensionOf(path));
}

export function isScriptOrPage(path: string, extensions: readonly string[]): boolean {
  return isScript(path, extensions) || isMarkup(path);
}

export function isToolConfig(path: string): boolean {
  return TOOL_CONFIG.test(nameOf(path));
}

/** Whether code may have been saved in it as plain text. */
export function isPlainText(path: string): boolean {
  const name = nameOf(path);
  if (isHidden(path) || /^(?:read_?me|licen[cs]e|copying|changelog|\w+file$)/i.test(name))
    return false;
  return /\.te?xt$/i.test(name) || !name.includes('.');
}

export function isHidden(path: string): boolean {
  return /(?:^|\/)\./.test(path);
}

/** `a PDF`, for what students hand in in place of code. */
export function documentKindOf(path: string): string | undefined {
  return FORMATS.find(([pattern]) => pattern.test(path))?.[1];
}

export function nameOf(path: string): string {
  return path.slice(folderOf(path).length);
}

/** With its last `/`, or empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The path, or else `power (2).js` or the like. */
export function freePath(path: string, isTaken: (path: string) => boolean): string {
  let free = path;
  for (let copy = 2; isTaken(free); copy++) free = path.replace(/(\.[^./]+)?$/, ` (${copy})$1`);
  return free;
}
