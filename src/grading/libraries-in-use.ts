import { scopesOf } from '../analysis/analyse-scopes.ts';
import { pathsMeantBy } from '../analysis/import-paths.ts';
import { importsIn } from '../analysis/imports.ts';
import { Program } from '../analysis/program.ts';
import { reachedIn } from '../course/provided-code.ts';
import { STANDARD_GLOBALS } from '../rules/patterns/standard-globals.ts';
import { parse, parseOptionsOf, type FileText, type SourceFile } from '../syntax/parse.ts';
import { asSourceError } from '../syntax/source-error.ts';
import type { HandedFile } from './hand-in.ts';

/** In characters. Following calls through a larger library takes many seconds. */
const LARGEST_WRAPPED = 600_000;

/**
 * The libraries that the required functions may reach: those that are imported, and those that
 * define a name which the student's other code lacks. To miss one hides nothing, since the rules
 * and the sandbox then both go without it.
 */
export function librariesInUse(
  files: readonly HandedFile[],
  requiredFunctions: readonly string[],
): HandedFile[] {
  const libraries = files.filter(({ role }) => role === 'library');
  if (libraries.length === 0 || requiredFunctions.length === 0) return [];
  const others = files.filter(({ role }) => role !== 'library').flatMap(parsedIfCode);
  const imported = new Set(others.flatMap(pathsImportedBy));
  const lacking = namesLackedBy(new Program(others), requiredFunctions);
  return libraries.filter((library) => imported.has(library.path) || definesAny(library, lacking));
}

/** Not by a page's `<script>`, which says nothing of who calls it. */
export function pathsImportedBy(file: SourceFile): string[] {
  const imports = importsIn(file).filter(({ by }) => by !== 'script');
  return imports.flatMap((load) => pathsMeantBy(load, file.filename));
}

export function parsedIfCode(file: FileText): SourceFile[] {
  return ifItParses(() => parse(file.text, parseOptionsOf(file)));
}

export function ifItParses(read: () => SourceFile): SourceFile[] {
  try {
    return [read()];
  } catch (error) {
    if (!asSourceError(error)) throw error;
    return [];
  }
}

function namesLackedBy(program: Program, required: readonly string[]): string[] {
  const reached = reachedIn(program, required);
  const free = program.references
    .filter(({ binding, identifier }) => !binding && !STANDARD_GLOBALS.has(identifier.name))
    .map(({ identifier }) => identifier)
    .filter((node) => reached.some(({ includes }) => includes(program.fileOf(node), node)))
    .map(({ name }) => name);
  const missing = required.filter((name) => program.functionsNamed(name).length === 0);
  return [...new Set([...free, ...missing.map((name) => name.replace(/\..*/, ''))])];
}

function definesAny(library: FileText, names: readonly string[]): boolean {
  const mentioned = names.filter((name) => library.text.includes(name));
  if (mentioned.length === 0) return false;
  // A wrapper publishes its names by `root.name = …`.
  const published = library.text.length > LARGEST_WRAPPED ? [] : publishedIn(library.text);
  return (
    mentioned.some((name) => published.includes(name)) ||
    parsedIfCode(library).some(({ program }) =>
      mentioned.some((name) => scopesOf(program).root.bindings.has(name)),
    )
  );
}

function publishedIn(text: string): string[] {
  return text.match(/(?<=\.)[\w$]+(?=\s*=[^=])/g) ?? [];
}
