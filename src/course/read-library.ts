import { DOTTED_NAME } from '../rules/arguments.ts';
import { LIBRARY_GROUPS } from '../rules/library/groups.ts';
import { BUILT_IN_MEMBERS } from '../rules/library/member-needs.ts';
import { unknownName } from '../syntax/unknown-names.ts';
import { listOf } from '../validation/collections.ts';
import { mistake } from '../validation/mistakes.ts';
import { TEXT, trimmed } from '../validation/scalars.ts';

const GROUPS = Object.keys(LIBRARY_GROUPS);
const MEMBERS = BUILT_IN_MEMBERS.map((name) => `.${name}`);

const GLOBAL = trimmed('a name like `Math.floor`, `.slice` or `strings`', DOTTED_NAME);
const KNOWN = trimmed(
  'a group or a member',
  [...GROUPS, `\\.(${BUILT_IN_MEMBERS.join('|')})`].join('|'),
);

/** A group is replaced by its entries. Any global can be listed, since a course may bring its own. */
const ENTRY = TEXT.stating({ anyOf: [{ enum: GROUPS }, KNOWN.schema, GLOBAL.schema] }).map(
  (name, key): readonly string[] => {
    if (KNOWN.takes(name)) return LIBRARY_GROUPS[name] ?? [name];
    if (/^\.\w+$/.test(name)) throw mistake(key, unknownName('built-in member', name, MEMBERS));
    if (name.includes('-')) throw mistake(key, unknownName('group', name, GROUPS));
    // `Array.prototype.map` is what the documentation calls `.map`.
    const [, member] = /^\w+\.prototype(\.\w+)$/.exec(name) ?? [];
    return [member ?? GLOBAL.read(name, key).replace(/^(globalThis|window)\./, '')];
  },
);

export const LIBRARY = listOf(ENTRY).map((entries) => entries.flat());
