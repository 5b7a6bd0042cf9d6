import type { FileText } from '../../syntax/parse.ts';
import type { HandIn } from '../hand-in.ts';
import { nameOf } from './file-kinds.ts';

/** What a platform's name for a file says about it. */
export interface Labels {
  /** It is a page that holds what the student typed, or the address that they gave. */
  entry?: 'text' | 'link' | undefined;
  /** The name that it probably had before the platform numbered it. */
  sentAs?: string | undefined;
}

/** A file that was read as text, and has no role yet. */
export interface ReceivedFile extends FileText, Labels {
  /** Too large to look into, so it is taken for what its name says. */
  isOpaque?: boolean | undefined;
}

export interface Received extends Pick<HandIn, 'unreadable' | 'leftOut'> {
  files: ReceivedFile[];
}

export interface SortingRules {
  /** The config's `ignore` and the flag --ignore. Takes a path from the top of the hand-in. */
  ignores: (path: string) => boolean;
  /** The files of the config's `starter`, with paths from its top. */
  starter: readonly FileText[];
  /** Other languages' extensions that count as code. */
  extensions: readonly string[];
  /** Those of them that no rule names. They count only in a hand-in with no JavaScript. */
  implied?: readonly string[] | undefined;
  /** Tests, tools' configs and empty scripts count as the student's code, as they do for `check`. */
  judgesEveryScript?: boolean | undefined;
}

/** Whether one of the texts holds the end of a path to this file, as one that loads it would. */
export function isNamedIn(texts: readonly FileText[], path: string): boolean {
  const name = nameOf(path);
  const ends = ['/', '"', "'"].map((before) => before + name);
  return texts.some((file) => file.path !== path && ends.some((end) => file.text.includes(end)));
}
