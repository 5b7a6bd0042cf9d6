import { Program } from '../analysis/program.ts';
import type { Exercise } from './exercise.ts';
import type { HandedFile } from './hand-in.ts';
import { parsedIfCode, pathsImportedBy } from './libraries-in-use.ts';

/**
 * A student who hands in `power (1).js` has replaced the starter's `power.js`. If that stayed, a
 * test file would import the empty stub, and not their work.
 */
export function withoutReplacedStarter(
  files: readonly HandedFile[],
  { tested, requiredFunctions }: Exercise,
): HandedFile[] {
  const stubs = files.filter(({ role, path }) => role === 'starter' && tested.includes(path));
  if (stubs.length === 0) return [...files];
  const own = files.filter(({ role }) => role === 'own').flatMap(parsedIfCode);
  const imported = own.flatMap(pathsImportedBy);
  const written = new Program(own);
  const isReplaced = (stub: HandedFile): boolean => {
    const given = new Program(parsedIfCode(stub));
    const asked = requiredFunctions.filter((name) => given.functionsNamed(name).length > 0);
    return (
      !imported.includes(stub.path) && asked.some((name) => written.functionsNamed(name).length > 0)
    );
  };
  return files.filter((file) => !stubs.includes(file) || !isReplaced(file));
}
