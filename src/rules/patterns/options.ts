import { assertArray, assertKeys, describeValue } from '../arguments.ts';
import { NODE_TYPES } from '../../syntax/node-types.ts';
import type { Strictness } from './normal-form.ts';

export interface PatternOptions {
  /** Whether the names of variables count. Those of properties and standard globals always do. */
  names?: 'count' | 'ignore' | undefined;
  /** Parentheses, arrows, implicit returns, `let`/`const`/`var` and all other spellings count. */
  strict?: boolean | undefined;
  /** A block matches whole, and not wherever its statements are found inside. */
  exact?: boolean | undefined;
  /** Parts that match anything, as `ForInStatement.left` or `{ type, prop }`. */
  skip?: readonly (string | { type: string; prop: string })[] | undefined;
}

export const PATTERN_KEYS = ['names', 'strict', 'exact', 'skip'];

export interface Settings extends Strictness {
  ignoresNames: boolean;
  exact: boolean;
  /** Whether types, `export` and "use strict" may be there though the pattern leaves them out. */
  ignoresExtras: boolean;
  skipped: readonly { type: string; field: string }[];
}

/** @throws {TypeError} */
export function settingsFrom(options: PatternOptions): Settings {
  assertKeys(options, PATTERN_KEYS, "A pattern's options");
  const { names = 'count', strict = false, exact = false, skip = [] } = options;
  if (!['count', 'ignore'].includes(names)) {
    throw new TypeError(`\`names\` must be "count" or "ignore", but is ${describeValue(names)}.`);
  }
  assertArray(skip, '`skip`');
  return {
    strict,
    exact,
    functionForms: strict,
    ignoresExtras: true,
    ignoresNames: names === 'ignore',
    skipped: skip.map(skippedPart),
  };
}

/** A replacement takes the place of all that was matched, so nothing may be passed over. */
export function forReplacing(settings: Settings): Settings {
  return { ...settings, exact: true, functionForms: true, ignoresExtras: false };
}

function skippedPart(part: unknown): Settings['skipped'][number] {
  const { type, prop } = Object(part) as Partial<Record<string, unknown>>;
  const [written, field, extra] = typeof part === 'string' ? part.split('.') : [type, prop];
  if (typeof written !== 'string' || typeof field !== 'string' || extra !== undefined) {
    throw new TypeError(
      `A part to skip is written like \`ForInStatement.left\`, but is ${describeValue(part)}.`,
    );
  }
  const known = Object.keys(NODE_TYPES).find(
    (name) => name.toLowerCase() === written.toLowerCase(),
  );
  if (!known) throw new TypeError(`Cannot skip a part of "${written}": it is no ESTree node type.`);
  return { type: known, field };
}
