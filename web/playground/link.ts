import { EXERCISE_VERSION, type SharedExercise } from '../../src/grading/practice/exercise-link.ts';
import { packFragment, unpack } from '../../src/output/link-fragment.ts';
import { STYLES } from '../../src/rewrite/options.ts';
import { BLANK_WORK, LANGUAGES, OPTIONS, type Work } from './work.ts';

/** Every later release must open these links: add a version, and never change an earlier one. */
const WORK_VERSION = 2;

/** What a link of each version means, whatever it holds. Version 1 knew one style, and no such key. */
const FIXED_BY_VERSION: Partial<Record<number, Partial<Work>>> = { 1: { style: 'exact' }, 2: {} };

export type Link =
  | { work: Work; exercise?: undefined; problem?: undefined }
  | { exercise: SharedExercise; work?: undefined; problem?: undefined }
  | { problem: string; work?: undefined; exercise?: undefined };

export function fragmentFor(work: Work): Promise<string> {
  return packFragment(WORK_VERSION, work);
}

export async function readFragment(fragment: string): Promise<Link> {
  const [, version, data = ''] = /^#v(\d+)=(.*)$/.exec(fragment) ?? [];
  if (Number(version) > EXERCISE_VERSION) {
    return { problem: 'This link was made by a newer playground. Update this one to open it.' };
  }
  const value = await unpack(data).catch(() => undefined);
  const exercise = Number(version) === EXERCISE_VERSION && exerciseIn(value);
  if (exercise) return { exercise };
  const fixed = FIXED_BY_VERSION[Number(version)];
  const work = fixed && workIn(value, fixed);
  return work
    ? { work }
    : { problem: 'This link is damaged, or was cut short. Ask for the whole link again.' };
}

function exerciseIn(value: unknown): SharedExercise | undefined {
  const { task, starter, language, config } = Object(value) as SharedExercise;
  const isSound =
    [task, starter, config].every((text: unknown) => typeof text === 'string') &&
    LANGUAGES.includes(language);
  return isSound ? { task, starter, language, config } : undefined;
}

function workIn(value: unknown, fixed: Partial<Work>): Work | undefined {
  if (typeof value !== 'object' || value === null || !('code' in value)) return undefined;
  const { code, language, style, options, check, config, call } = {
    ...BLANK_WORK,
    ...value,
    ...fixed,
  };
  const isSound =
    typeof code === 'string' &&
    [check, config, call].every((text: unknown) => typeof text === 'string') &&
    LANGUAGES.includes(language) &&
    STYLES.includes(style) &&
    Array.isArray(options) &&
    options.every((option) => OPTIONS.some((known) => known === option));
  return isSound ? { code, language, style, options, check, config, call } : undefined;
}
