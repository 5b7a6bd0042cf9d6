import { join } from 'node:path';
import type { HandIn, Student } from '../../grading/hand-in.ts';
import { ARCHIVE, isScriptOrPage, nameOf } from '../../grading/intake/file-kinds.ts';
import type { SortingRules } from '../../grading/intake/received.ts';
import { REASONS } from '../../grading/intake/roles.ts';
import { sortFiles } from '../../grading/intake/sort-files.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import type { Item } from './items.ts';
import { readTexts } from './read-texts.ts';
import { unpack, type Unpacked } from './unpack.ts';

export interface IntakeOptions extends SortingRules {
  /** Paths on disk that are the teacher's, and so no submission and no part of one. */
  isExempt: (path: string) => boolean;
  /** As `ignores`, but takes the path at which a file lies, or would if it were unpacked. */
  ignoresOnDisk?: ((path: string) => boolean) | undefined;
}

/** What belongs to one student, not yet opened. */
export interface Parcel {
  student: Student;
  /** Where its items lie, or would if they were unpacked. */
  folder: string;
  /** @throws {SourceError} */
  items: () => Item[];
  /** What most of the class call their script. */
  usualName?: string | undefined;
}

const MOST_REFUSALS_TOLD = 3;

/** Nothing that a student hands in makes this throw: it becomes the hand-in's `refusal`. */
export async function readHandIn(parcel: Parcel, options: IntakeOptions): Promise<HandIn> {
  const { student, folder, usualName } = parcel;
  const isIgnored = (path: string): boolean => options.ignoresOnDisk?.(join(folder, path)) ?? false;
  try {
    const found = await unpack(parcel.items(), (path) => isIgnored(path) || options.ignores(path));
    const received = await readTexts(found.files, options.extensions);
    const links = found.links.filter((path) => mayLeadToCode(path, options.extensions));
    received.leftOut.push(...links.map((path) => ({ path, reason: REASONS.link })));
    const { wrapping, ...sorted } = sortFiles(received, options, { isIgnored, usualName });
    const refusal = refusalOf([...found.refused, ...received.refused]);
    if (found.files.length + links.length === 0 && refusal === undefined)
      sorted.leftOut.push({ path: student.name, reason: 'holds no file' });
    return { ...student, ...sorted, folder: join(folder, wrapping), ...(refusal && { refusal }) };
  } catch (error) {
    const problem = asSourceError(error);
    if (!problem) throw error;
    const refusal = `The hand-in was not opened, because ${problem.message.replace(/\.$/, '')}.`;
    return { ...student, files: [], unreadable: [], leftOut: [], folder, refusal };
  }
}

/** One without an extension may be a folder. */
export function mayLeadToCode(link: string, extensions: readonly string[]): boolean {
  return isScriptOrPage(link, extensions) || ARCHIVE.test(link) || !nameOf(link).includes('.');
}

function refusalOf(refused: Unpacked['refused']): string | undefined {
  const all = new Set(
    refused.map(({ path, cause }) => `${path} was not opened, because ${cause}.`),
  );
  const untold = all.size - MOST_REFUSALS_TOLD;
  const told = [...all].slice(0, MOST_REFUSALS_TOLD);
  return (
    [...told, ...(untold > 0 ? [`The same goes for ${untold} more.`] : [])].join(' ') || undefined
  );
}
