import { SCRIPT_EXTENSIONS } from '../syntax/languages.ts';
import type { Import } from './imports.ts';

const NODE_MODULES =
  /^node:|^(assert|buffer|child_process|console|crypto|events|fs|http|https|module|net|os|path|perf_hooks|process|readline|stream|timers|tty|url|util|vm|worker_threads|zlib)(\/|$)/;

export function isPartOfNode(specifier: string): boolean {
  return NODE_MODULES.test(specifier);
}

export function isRelative(specifier: string): boolean {
  return /^\.{0,2}(\/|$)/.test(specifier) && !specifier.startsWith('//');
}

export function isDeclarationFile(path = ''): boolean {
  return /\.d\.(\w+\.)?[cm]?ts$/i.test(path);
}

export function isTestFile(path = ''): boolean {
  return /(^|[\\/._-])(tests?|spec)[\\/._-]/i.test(path);
}

/** The paths that an import may mean, the likeliest first. There are none for a package or a URL. */
export function pathsMeantBy(
  { specifier, by }: Pick<Import, 'specifier' | 'by'>,
  from = '',
): string[] {
  if (specifier === undefined) return [];
  const isLocal =
    by === 'script' ? !/^([a-z][\w+.-]*:|\/\/)/i.test(specifier) : isRelative(specifier);
  if (!isLocal) return [];
  const written = by === 'require' ? specifier : decoded(specifier.replace(/[?#].*/s, ''));
  const folder = from.split(/[\\/]/).slice(0, -1);
  // `/js/app.js` starts at the root of a site, which may be any folder above the file.
  const starts = written.startsWith('/')
    ? [...folder.map((_, index) => folder.slice(0, folder.length - index)), []]
    : [folder];
  return starts
    .map((start) => normalisedPath([...start, written].join('/')))
    .flatMap(completionsOf)
    .filter((path) => !isDeclarationFile(path));
}

function completionsOf(path: string): string[] {
  const index = path === '' ? 'index' : `${path}/index`;
  // TypeScript has its files imported by the names that they get when compiled.
  const sources = /\.[cm]?jsx?$/.test(path)
    ? [path.replace(/js(x?)$/, 'ts$1'), path.replace(/jsx?$/, 'tsx')]
    : [];
  const completed = [path, index].flatMap((stem) =>
    SCRIPT_EXTENSIONS.map((each) => `${stem}.${each}`),
  );
  return [...new Set([path, ...sources, ...completed])].filter(Boolean);
}

export function normalisedPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
