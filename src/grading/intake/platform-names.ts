import type { Student } from '../hand-in.ts';
import type { Labels } from './received.ts';

/** What a platform's name for a file or folder at the top of its download says. */
export interface PlatformName extends Pick<Labels, 'entry'> {
  student: Student;
  /** The part that stands for the student. */
  prefix: string;
  /** The name that the student gave. Empty for a folder that holds their files. */
  rest: string;
}

/* Each pattern takes the first place that fits, since a student chooses only the end of a name. */

/** `Ann Lee_7004_assignsubmission_file_power.js`. The default group has no id. */
const MOODLE = /^((.*?)(?:_(\d+))?)_assignsubmission_([a-z]+)_?(.*)$/s;

const CANVAS_END = String.raw`_(?:\d+_(?<rest>.+)|(?<entry>text|link)\.html)$`;

const CANVAS = [
  // `LATE_anon_x7Kp2_88_power.js`
  String.raw`^(?<late>LATE_)?(?<name>anon)_(?<lateToo>LATE_)?(?<id>[A-Za-z\d]+)`,
  // `team_2_5501_9001_power.js`: a short number before two long ones belongs to the name.
  String.raw`^(?<name>(?:(?!_\d+_)[^.])+_\d{1,2})(?<late>_LATE|_late)?_(?<id>[1-9]\d{2,})(?=_\d{3,}_|_text|_link)`,
  // `leeann_LATE_5501_9001_power.js`
  String.raw`^(?<name>[^.]*?)(?<late>_LATE|_late)?_(?<id>[1-9]\d*)`,
].map((start) => new RegExp(start + CANVAS_END, 's'));

export function readMoodleName(text: string): PlatformName | undefined {
  const [, prefix, name = '', id = name, plugin, rest = ''] = MOODLE.exec(text) ?? [];
  if (prefix === undefined) return undefined;
  return {
    student: { id, name, moodlePrefix: `${prefix}_assignsubmission_file_` },
    prefix,
    rest: rest.startsWith('.') && plugin === 'onlinetext' ? plugin + rest : rest,
    entry: plugin === 'onlinetext' ? 'text' : undefined,
  };
}

export function readCanvasName(text: string): PlatformName | undefined {
  const parts = CANVAS.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { name = '', id = '', late, lateToo, entry, rest = `${entry ?? ''}.html` } = parts;
  return {
    student: { id, name, ...((late ?? lateToo) !== undefined && { isLate: true }) },
    prefix: `${name}_${id}`,
    rest,
    entry: entry as Labels['entry'],
  };
}

/**
 * Canvas makes `power-1.js` of a `power.js` that is sent again, but `lab-1.js` may be the name that
 * was asked for. Gives the first name of a student's file, by what the class and the starter have.
 */
export function resentNames(
  namesOfEach: readonly (readonly string[])[],
  starterNames: readonly string[],
): (name: string, siblings: readonly string[]) => string | undefined {
  const counts = new Map<string, number>();
  for (const name of namesOfEach.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const plainOf = (name: string): string => name.replace(/-\d{1,2}((?:\.[a-z]\w*)+)$/i, '$1');

  return (name, siblings) => {
    const plain = plainOf(name);
    if (plain === name || starterNames.includes(name)) return undefined;
    if (siblings.filter((sibling) => plainOf(sibling) === plain).length > 1) return undefined;
    const isUsual = (counts.get(name) ?? 0) > Math.max(1, 4 * (counts.get(plain) ?? 0));
    return isUsual && !starterNames.includes(plain) ? undefined : plain;
  };
}
