import { distance } from 'fastest-levenshtein';
import { DOTTED_NAME } from '../rules/arguments.ts';
import { LIBRARY_GROUPS } from '../rules/library/groups.ts';
import { BUILT_IN_MEMBERS } from '../rules/library/member-needs.ts';
import { nearestName, unknownName } from '../syntax/unknown-names.ts';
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
    const meant = slipIn(name);
    if (meant) throw mistake(key, `There is no built-in "${name}". The nearest is "${meant}".`);
    // `Array.prototype.map` is what the documentation calls `.map`.
    const [, member] = /^\w+\.prototype(\.\w+)$/.exec(name) ?? [];
    return [member ?? GLOBAL.read(name, key).replace(/^(globalThis|window)\./, '')];
  },
);

const NAMESPACES: Record<string, object> = { Math, Number, Array, Object, String, JSON, console };

/** A name that is merely unknown may be newer than this engine, so only a near miss is refused. */
function slipIn(name: string): string | undefined {
  const [owner = '', member = '', more] = name.split('.');
  if (owner === 'math') return 'Math';
  const namespace = Object.hasOwn(NAMESPACES, owner) ? NAMESPACES[owner] : undefined;
  if (!namespace || member === '' || more !== undefined || member in namespace) return undefined;
  if (BUILT_IN_MEMBERS.includes(member)) return `.${member}`;
  const nearest = nearestName(member, Object.getOwnPropertyNames(namespace)) ?? '';
  return distance(member, nearest) <= 2 ? `${owner}.${nearest}` : undefined;
}

export const LIBRARY = listOf(ENTRY).map((entries) => entries.flat());
