import { Program } from '../analysis/program.ts';
import { focusOn, regionOf, type Region } from '../analysis/region.ts';
import type { SourceFile } from '../syntax/parse.ts';

/** Code in a hand-in that the student did not write. */
export type Provided = 'starter' | 'library';

/**
 * A starter file is never judged. A library is judged where the required functions reach into it,
 * since it may be the student's own code under another name.
 */
export function programWith(
  files: readonly SourceFile[],
  provided: ReadonlyMap<SourceFile, Provided>,
  requiredFunctions: readonly string[],
): Program {
  if (provided.size === 0) return new Program(files);
  const hasLibrary = [...provided.values()].includes('library');
  const reached = hasLibrary ? reachedIn(new Program(files), requiredFunctions) : [];
  return new Program(
    files,
    (file, place) =>
      !provided.has(file) ||
      (provided.get(file) === 'library' && reached.some(({ includes }) => includes(file, place))),
  );
}

/** Each of these functions that is there, with all that it reaches. */
export function reachedIn(program: Program, names: readonly string[]): Region[] {
  return names.flatMap((name) => focusOn(name, true, regionOf(program, 'forbid')) ?? []);
}
