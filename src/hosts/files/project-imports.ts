import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { readSourceFile, type Source } from './read-source.ts';

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
const ENDINGS = ['.js', '.ts', '.jsx', '.tsx', '.mjs', '.cjs', '.mts', '.cts'];
const MAX_BYTES = 2 ** 20;

/**
 * Reads relative imports for the sandbox. An import is untrusted, so it can only name a source file
 * inside the project of the given file that leads to it: no link out, no package, no hidden file.
 */
export function projectImports(
  paths: readonly string[],
): (specifier: string, importer: string) => Source | undefined {
  const roots = new Map(paths.map((path) => [path, projectOf(path)]));
  return (specifier, importer) => {
    const root = roots.get(importer);
    if (root === undefined) return undefined;
    for (const candidate of candidatesFor(resolve(dirname(importer), specifier))) {
      const source = readInside(root, candidate);
      if (!source) continue;
      roots.set(source.path, root);
      return source;
    }
    return undefined;
  };
}

/** The nearest folder with a package.json or .git; failing that, the file's own folder. */
function projectOf(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const own = realpathSync(dirname(resolve(path)));
  for (let folder = own; folder !== dirname(folder); folder = dirname(folder)) {
    if (['package.json', '.git'].some((name) => existsSync(join(folder, name)))) return folder;
  }
  return own;
}

function candidatesFor(path: string): string[] {
  return [
    path,
    // TypeScript names a file by what it compiles to.
    path.replace(/js(x?)$/, 'ts$1'),
    ...[path, join(path, 'index')].flatMap((stem) => ENDINGS.map((ending) => stem + ending)),
  ];
}

function readInside(root: string, candidate: string): Source | undefined {
  try {
    const path = realpathSync(candidate);
    const within = relative(root, path);
    const isBarred = (part: string): boolean =>
      part.startsWith('.') || /^node_modules$/i.test(part);
    if (isAbsolute(within) || within.split(sep).some(isBarred) || !SOURCE.test(path))
      return undefined;
    const stats = statSync(path);
    return stats.isFile() && stats.size <= MAX_BYTES ? readSourceFile(path) : undefined;
  } catch {
    // The verdict then names the import as not available.
    return undefined;
  }
}
