import { isRelative, normalisedPath, pathsMeantBy } from '../../../analysis/import-paths.ts';
import { parse, parseOptionsOf, type FileText } from '../../../syntax/parse.ts';
import { asSourceError } from '../../../syntax/source-error.ts';
import { nearestName } from '../../../syntax/unknown-names.ts';
import type { Resolution } from '../protocol.ts';
import { moduleCodeOf, type Role } from './module-code.ts';

const prepared = new WeakMap<FileText, Partial<Record<Role, Resolution>>>();

/** What a student's file gets when it imports something. It never gets a teacher's file. */
export function resolveImport(
  specifier: string,
  from: string,
  files: readonly FileText[],
  role: Role,
): Resolution {
  if (!isRelative(specifier)) return { kind: 'package' };
  const file = fileMeantBy(specifier, from, files) ?? namesake(specifier, from, files);
  if (file) return prepare(file, role);
  // A hand-in's style sheets, images and texts do not reach the sandbox.
  if (/\.(s?css|svg|png|jpe?g|txt|csv|wasm|node)$|node_modules/.test(specifier))
    return { kind: 'package' };
  const paths = files.map(({ path }) => path);
  const wanted = normalisedPath(`${from}/../${specifier}`);
  const nearest =
    nearestName(wanted, paths) ??
    nearestName(`${wanted}.js`, paths) ??
    (paths.length === 1 ? paths[0] : undefined);
  const hint = nearest === undefined ? '' : ` Should ${nearest} have that name?`;
  return { kind: 'error', message: `There is no file ${wanted}.${hint}` };
}

export function fileMeantBy(
  specifier: string,
  from: string,
  files: readonly FileText[],
): FileText | undefined {
  for (const path of candidates(specifier, from)) {
    const file = files.find((each) => normalisedPath(each.path) === path);
    if (file) return file;
  }
  return undefined;
}

function candidates(specifier: string, from: string): string[] {
  const paths = pathsMeantBy({ specifier, by: 'require' }, from);
  return [...paths, ...paths.slice(0, 1).map((path) => `${path}.json`)];
}

/** The one file with that name in any case and folder: platforms flatten folders, and Windows ignores case. */
function namesake(
  specifier: string,
  from: string,
  files: readonly FileText[],
): FileText | undefined {
  const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const paths = candidates(specifier, from).map((path) => path.toLowerCase());
  const names = paths
    .map(nameOf)
    .filter((name) => name.startsWith(nameOf(specifier).replace(/\.\w+$/, '')));
  const others = files.filter(({ path }) => path !== from);
  const inPlace = others.filter(({ path }) => paths.includes(path.toLowerCase()));
  const found =
    inPlace.length > 0 ? inPlace : others.filter(({ path }) => names.includes(nameOf(path)));
  return found.length === 1 ? found[0] : undefined;
}

export function prepare(file: FileText, role: Role): Resolution {
  const known = prepared.get(file) ?? {};
  prepared.set(file, known);
  return (known[role] ??= resolutionOf(file, role));
}

function resolutionOf(file: FileText, role: Role): Resolution {
  const { path, text } = file;
  if (/\.json$/i.test(path)) return { kind: 'json', path, text: text.replace(/^\uFEFF/, '') };
  try {
    return moduleCodeOf(parse(text, parseOptionsOf(file)), role);
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    if (problem.code !== 'syntax-error') return { kind: 'package' };
    const place = problem.line === undefined ? '' : ` on line ${problem.line}`;
    return { kind: 'error', message: `${path} has a syntax error${place}: ${problem.message}` };
  }
}
