import { statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { isTestFile } from '../../analysis/import-paths.ts';
import { requiredFunctions } from '../../course/settings.ts';
import { isUnchanged } from '../../course/unchanged.ts';
import { parsedIfCode, pathsImportedBy } from '../../grading/libraries-in-use.ts';
import { extensionOf, SCRIPT_EXTENSIONS } from '../../syntax/languages.ts';
import type { FileText } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { readSourceFile } from '../files/read-source.ts';
import { readTests } from '../grades/read-tests.ts';
import type { ChosenConfig } from './chosen-config.ts';
import { UsageError } from './usage-error.ts';

export interface Starter {
  text: string;
  /** The paths by which an override may name it. The first is that in a hand-in. */
  paths: [string, ...string[]];
  /** The other files that were handed out. */
  others: string[];
}

/** @throws {UsageError} */
export function chosenStarter(flag: string | undefined, config: ChosenConfig): Starter {
  const handedOut = config.starter?.files ?? [];
  const file = flag === undefined ? fileToWorkOn(config) : readFlagged('--starter', flag);
  if (!file) return { text: '', paths: ['main.js'], others: [] };
  if (!isScript(file))
    throw new UsageError(`The playground takes JavaScript or TypeScript, and not ${file.path}.`);
  refuseSecret(file, config);
  if (parsedIfCode(file).flatMap(pathsImportedBy).length > 0)
    throw new UsageError(
      `${file.path} imports another file, and a link holds only one. Put them together, and pass --starter.`,
    );
  const onDisk = (path: string): string => resolve(config.folder, config.starter?.path ?? '', path);
  const own = handedOut.find((each) => each === file || onDisk(each.path) === resolve(file.path));
  const fromConfig = relative(config.folder, flag ?? onDisk(file.path));
  return {
    text: file.text,
    paths: [own?.path ?? basename(file.path), fromConfig],
    others: own ? handedOut.filter((each) => each !== own).map(({ path }) => path) : [],
  };
}

/** @throws {UsageError} */
export function chosenTask(flag: string | undefined, config: ChosenConfig): string {
  if (flag === undefined) return '';
  // A misspelt path must not become the task.
  if (!/^\S+\.[a-z]\w*$/i.test(flag) && !isFile(flag)) return flag;
  const file = readFlagged('--task', flag);
  refuseSecret(file, config);
  return file.text;
}

function fileToWorkOn(config: ChosenConfig): FileText | undefined {
  if (!config.starter) return undefined;
  const scripts = config.starter.files.filter((file) => isScript(file) && !isTestFile(file.path));
  const names = requiredFunctions(config);
  const naming = scripts.filter(({ text }) => names.some((name) => text.includes(name)));
  const [only, second] = naming.length === 1 ? naming : scripts;
  if (only && !second) return only;
  const found = scripts.map(({ path }) => join(config.starter?.path ?? '', path)).join(', ');
  throw new UsageError(
    `A link holds one JavaScript or TypeScript file, and the starter has ${found || 'none'}. ` +
      'Choose one with --starter.',
  );
}

function refuseSecret({ path, text }: FileText, { tests, folder, ...config }: ChosenConfig): void {
  const secrets = readTests(
    tests.filter(({ kind, hidden }) => kind === 'like' || hidden),
    folder,
  ).flatMap(({ test }): readonly FileText[] => {
    if (test.kind === 'call') return [];
    return test.kind === 'like' ? test.reference.files : [test.file, ...test.support];
  });
  const configs = [config.path ?? [], config.bases].flat().map((each) => readSourceFile(each));
  if (isUnchanged(text, [...secrets, ...configs])) {
    throw new UsageError(
      `${path} is the same as the reference solution, a hidden test or the config, so no link may hold it.`,
    );
  }
}

function readFlagged(flag: string, path: string): FileText {
  try {
    return readSourceFile(path);
  } catch (error) {
    const problem = asSourceError(error);
    throw problem ? new UsageError(`${flag} ${path}: ${problem.message}`) : error;
  }
}

function isScript({ path }: FileText): boolean {
  return SCRIPT_EXTENSIONS.includes(extensionOf(path));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // A task's text may be too long for a path.
    return false;
  }
}
