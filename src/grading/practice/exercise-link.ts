import { packFragment } from '../../output/link-fragment.ts';

/** Its own version, so that a playground that would show the answer refuses the link. */
export const EXERCISE_VERSION = 3;

/** All that a student is given. Links carry these names, so none may be renamed. */
export interface SharedExercise {
  /** Plain text. */
  task: string;
  starter: string;
  language: 'javascript' | 'typescript';
  /** What `shareConfig` gave, as YAML, which unlike JSON has NaN and Infinity. */
  config: string;
}

/** `base` is the playground's address. */
export async function exerciseLink(base: string, exercise: SharedExercise): Promise<string> {
  return base.replace(/#.*/, '') + (await packFragment(EXERCISE_VERSION, exercise));
}
