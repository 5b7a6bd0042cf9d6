import { normalisedPath } from '../analysis/import-paths.ts';
import type { Course, CourseResult } from '../course/course.ts';
import type { CourseFile } from '../course/load-program.ts';
import type { HandedFile, HandIn } from './hand-in.ts';
import { librariesInUse } from './libraries-in-use.ts';
import { isPage } from '../syntax/inline-scripts.ts';
import { extensionOf, SCRIPT_EXTENSIONS } from '../syntax/languages.ts';

export type JudgedFile = HandedFile & { result: CourseResult };

export interface Setting {
  /** Where the hand-in lies, as the course takes paths. Its overrides go by that. */
  folder?: string;
  /** Libraries are followed from these. */
  requiredFunctions?: readonly string[];
  /** The paths that the teacher's tests import. Such a file is judged, whatever its role. */
  tested?: readonly string[];
}

export interface Judged {
  /** The student's own files, those that they load, and any other that has a violation. */
  files: JudgedFile[];
  /** All that was a part of the program. Tests may run this code and no other. */
  program: HandedFile[];
}

/** Judges a hand-in as one program. Paths in the answer start at the top of the hand-in. */
export function judgeHandIn(handIn: HandIn, course: Course, setting: Setting = {}): Judged {
  const { folder = '', requiredFunctions = [], tested = [] } = setting;
  const inUse = new Set(librariesInUse(handIn.files, requiredFunctions));
  const files = handIn.files.map((file): HandedFile => {
    if (tested.includes(file.path) && file.role !== 'starter') return { ...file, role: 'own' };
    return file.role === 'library' && !inUse.has(file) ? { ...file, text: '' } : file;
  });
  const placed = (file: HandedFile): CourseFile => ({
    ...file,
    path: folder === '' ? file.path : `${folder}/${file.path}`,
    provided: file.role === 'starter' || file.role === 'library' ? file.role : undefined,
  });
  const byPath = new Map(files.map((file) => [normalisedPath(placed(file).path), file]));

  // What a program lacks is reported in its first file, which should be one with the student's code.
  const given = (['own', 'loader', 'library', 'starter'] as const).flatMap((role) =>
    files.filter((file) => file.role === role && isCode(file)),
  );
  if (!given.some(({ role, text }) => role !== 'starter' && text !== ''))
    return { files: [], program: [] };
  const verdict = course.checkTogether(given.map(placed), {
    read(path) {
      const file = byPath.get(normalisedPath(path));
      return file && placed(file);
    },
  });

  const all = verdict.files.flatMap(({ path, result }): JudgedFile[] => {
    const file = byPath.get(normalisedPath(path));
    return file ? [{ ...file, result }] : [];
  });
  const isTheirs = ({ role, text }: HandedFile): boolean =>
    role === 'own' || role === 'spare' || (role === 'library' && text !== '');
  // Pages that load none of the student's own code are no program.
  if (!all.some(isTheirs)) return { files: [], program: [] };
  return {
    files: all.filter(
      ({ role, result }) =>
        (role !== 'starter' && role !== 'library') || result.violations.length > 0,
    ),
    program: all,
  };
}

/** A starter may hold data too. */
function isCode({ role, path }: HandedFile): boolean {
  return role !== 'starter' || isPage(path) || SCRIPT_EXTENSIONS.includes(extensionOf(path));
}
