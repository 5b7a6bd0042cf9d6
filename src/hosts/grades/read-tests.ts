import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isTestFile, normalisedPath } from '../../analysis/import-paths.ts';
import { wrong } from '../../course/config-error.ts';
import { loadProgram } from '../../course/load-program.ts';
import type { TestEntry } from '../../course/read-tests.ts';
import type { ReadTest } from '../../grading/exercise.ts';
import { pathsImportedBy } from '../../grading/libraries-in-use.ts';
import { location } from '../../output/wording.ts';
import type { Test, Work } from '../../sandbox/tests/test-plan.ts';
import { parse, parseOptionsOf, type FileText } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { readSourceFile } from '../files/read-source.ts';

/**
 * Reads the teacher's test files and reference solutions, from the config's folder.
 *
 * @throws {ConfigError}
 */
export function readTests(entries: readonly TestEntry[], folder: string): ReadTest[] {
  return entries.map((entry) => ({
    ...entry,
    test: testOf(entry, join(folder, entry.folder ?? '')),
  }));
}

function testOf(entry: TestEntry, folder: string): Test {
  if (entry.kind === 'call') return entry;
  if (entry.kind === 'like')
    return { ...entry, reference: readReference(entry.like, `${entry.key}.like`, folder) };
  const [file, ...support] = withImports(entry.file, `${entry.key}.file`, folder, (path) =>
    isForTests(path, entry.file),
  );
  return { kind: 'file', file, support };
}

/** @throws {ConfigError} */
export function readReference(path: string, key: string, folder: string): Work {
  const files = withImports(path, key, folder, () => true);
  return { files, entries: [files[0].path] };
}

/**
 * A teacher's own solution often lies beside the tests, and must not stand in for a student's. So a
 * file comes from the teacher only if its path says that it is for tests, and it is not what is tested.
 */
function isForTests(path: string, testFile: string): boolean {
  const stemOf = (each: string): string => basename(each).replace(/\..*/, '');
  const isSupport = isTestFile(path) || /(^|[/._-])(fixtures?|mocks?)[/._-]/i.test(path);
  return isSupport && stemOf(path) !== stemOf(testFile);
}

function withImports(
  written: string,
  key: string,
  folder: string,
  isWanted: (path: string) => boolean,
): [FileText, ...FileText[]] {
  const read = (path: string, onDisk = join(folder, path)): FileText => {
    try {
      return { ...readSourceFile(onDisk), path };
    } catch (error) {
      throw wrong(
        key,
        `Could not read "${path}". ${asSourceError(error)?.message ?? String(error)}`,
      );
    }
  };
  if (!existsSync(resolve(folder, written))) throw wrong(key, `There is no file "${written}".`);
  const main = read(normalisedPath(written), resolve(folder, written));
  const others = new Map<string, FileText>();
  const loaded = loadProgram(
    [main],
    (file) => parse(file.text, parseOptionsOf(file)),
    (path) => {
      if (!isWanted(path) || !statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
        return undefined;
      others.set(path, read(path));
      return others.get(path);
    },
  );
  for (const { path, file } of loaded) {
    if (file instanceof Error && !path.endsWith('.json'))
      throw wrong(key, `${location(path, file)} does not parse: ${file.message}`);
  }
  const data = loaded
    .flatMap(({ file }) => (file instanceof Error ? [] : pathsImportedBy(file)))
    .filter(
      (path) => path.endsWith('.json') && !others.has(path) && existsSync(join(folder, path)),
    );
  return [main, ...others.values(), ...[...new Set(data)].map((path) => read(path))];
}
