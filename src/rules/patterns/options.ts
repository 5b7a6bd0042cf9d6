import { assertKeys } from '../arguments.ts';
import { NODE_TYPES } from '../../syntax/node-types.ts';
import { listOf } from '../../validation/collections.ts';
import { mistake } from '../../validation/mistakes.ts';
import { BOOLEAN, exactly, nameOf } from '../../validation/scalars.ts';
import { Shape } from '../../validation/shape.ts';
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

type Part = NonNullable<PatternOptions['skip']>[number];

const PART_SCHEMA = {
  anyOf: [
    { type: 'string', pattern: '^[A-Za-z]+\\.[^.]*$' },
    {
      type: 'object',
      properties: { type: { type: 'string', pattern: '^[A-Za-z]+$' }, prop: { type: 'string' } },
      required: ['type', 'prop'],
    },
  ],
};

const PART = new Shape<Part>('a part like `ForInStatement.left`', PART_SCHEMA, (given) => {
  const names = namesIn(given as Part);
  return names.length === 2 && names.every((name) => typeof name === 'string');
});

const NAMES = ['count', 'ignore'] as const;

/** As a config gives them. */
export const PATTERN_OPTIONS = {
  names: nameOf('choice', NAMES).about(
    'Whether the names of variables count. By default they are ignored.',
  ),
  strict: BOOLEAN.about('Parentheses, arrows and other spellings count.'),
  exact: BOOLEAN.about('A block matches whole, and not at any depth.'),
  skip: listOf(PART).about('Parts that match anything, such as ForInStatement.left.'),
};

export const PATTERN_KEYS = Object.keys(PATTERN_OPTIONS);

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
  return {
    strict,
    exact,
    functionForms: strict,
    ignoresExtras: true,
    ignoresNames: exactly(...NAMES).read(names, 'names') === 'ignore',
    skipped: PATTERN_OPTIONS.skip.read(skip, 'skip').map(skippedPart),
  };
}

/** A replacement takes the place of all that was matched, so nothing may be passed over. */
export function forReplacing(settings: Settings): Settings {
  return { ...settings, exact: true, functionForms: true, ignoresExtras: false };
}

function namesIn(part: Part): string[] {
  if (typeof part === 'string') return part.split('.');
  const { type, prop } = Object(part) as typeof part;
  return [type, prop];
}

function skippedPart(part: Part): Settings['skipped'][number] {
  const [written = '', field = ''] = namesIn(part);
  const known = Object.keys(NODE_TYPES).find(
    (name) => name.toLowerCase() === written.toLowerCase(),
  );
  if (!known) throw mistake('skip', `"${written}" is no ESTree node type.`);
  return { type: known, field };
}
