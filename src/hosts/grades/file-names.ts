import type { Student } from '../../grading/hand-in.ts';

/** In characters, of up to four bytes each. A file's name may have 255 bytes. */
const LONGEST = 48;

const DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³])$/i;

/** Returns a function that names a student's page, unlike any before it and any that is `taken`. */
export function pageNamer(taken: readonly string[]): (student: Student) => string {
  // Windows and macOS do not tell capitals apart, nor macOS the ways to write an accent.
  const keyOf = (name: string): string => name.normalize('NFKC').toUpperCase().toLowerCase();
  const used = new Set(taken.map(keyOf));
  return ({ id, name }) => {
    const isNumbered = /^\d{1,20}$/.test(id) && id !== name;
    const words = isNumbered ? `${safe(name)}-${id}` : safe(id);
    const stem = DEVICE.test(words) ? `${words}-page` : words;
    let file = `${stem}.html`;
    for (let number = 2; used.has(keyOf(file)); number++) file = `${stem}-${number}.html`;
    used.add(keyOf(file));
    return file;
  };
}

/**
 * Moodle splits a name at its underscores, into a name that it ignores, the participant's id, the
 * plugin and the file. It skips a name that starts with `.` or `~`. Every version takes this flat form.
 */
export function moodleFileName({ id, name, moodlePrefix = '' }: Student): string {
  const [, who = name, plugin = 'file'] =
    /^(.*)_\d+_assignsubmission_([a-z\d]+)/s.exec(moodlePrefix) ?? [];
  const plain = shortened(who.replace(/[\p{Cc}_/\\:]/gu, ' ').replace(/^[.~\s]+/, ''));
  return `${plain || 'Participant'}_${id}_assignsubmission_${plugin}_feedback.html`;
}

function safe(text: string): string {
  const words = text.normalize().match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['student'];
  return shortened(words.join('-'));
}

function shortened(text: string): string {
  return Array.from(text).slice(0, LONGEST).join('');
}
