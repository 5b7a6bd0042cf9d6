import type { FileText } from '../syntax/parse.ts';
import type { SourceProblem } from '../syntax/source-error.ts';

/** How a class arrived. A `folder` has a subfolder, a zip or a file for each student. */
export type Platform = 'moodle' | 'canvas' | 'folder';

export interface Student {
  /** Moodle's participant id, Canvas's user id, or else the folder's or file's name. */
  id: string;
  name: string;
  /** Moodle's own name for the hand-in, which a zip of feedback must repeat: `Ann_7_assignsubmission_file_`. */
  moodlePrefix?: string | undefined;
  isLate?: boolean | undefined;
}

/**
 * - `own`: the student's code, which is judged.
 * - `loader`: a page of theirs that only loads scripts.
 * - `starter`: handed out and not changed, or handed out and not handed in.
 * - `library`: copied in. It is judged only as far as the required functions reach into it.
 * - `spare`: ignored, or not code by its name. It is judged only if the code loads it.
 */
export type Role = 'own' | 'loader' | 'starter' | 'library' | 'spare';

/** Its path starts at the top of the hand-in, and has `/` between its parts. */
export interface HandedFile extends FileText {
  role: Role;
}

/** All that one student handed in, as plain data. */
export interface HandIn extends Student {
  files: HandedFile[];
  /** Where its top lies on the disk, or would if it were unpacked. */
  folder?: string | undefined;
  /** Code that could not be read as text, or is too large. */
  unreadable: { path: string; error: SourceProblem }[];
  /** What a teacher should know was not judged. A reason follows the path: `is a PDF`. */
  leftOut: { path: string; reason: string }[];
  /** Why some or all of it was not opened, as with an archive past the limits. A sentence. */
  refusal?: string | undefined;
}
