import { NODE_TYPES, PART, isNodeType } from '../syntax/node-types.ts';
import type { NodeType } from '../syntax/nodes.ts';
import { phraseForForm } from './forms.ts';

/** Constructs that the tree records as a flag on some other node. */
const MODIFIERS = {
  async: '`async`',
  generator: 'generators (`function*`)',
  extends: '`extends`',
  implements: '`implements`',
  abstract: '`abstract`',
  override: '`override`',
  accessibility: '`public`, `protected` and `private`',
  readonly: '`readonly` fields',
  declare: '`declare`',
  optional: 'optional parameters and members (`?`)',
  definite: 'definite assignment assertions (`!`)',
  'type-only': '`import type` and `export type`',
};

export type Modifier = keyof typeof MODIFIERS;

/** A node type with all its variants, one variant such as `Literal:number`, or a modifier. */
export type ConstructName = NodeType | `${NodeType}:${string}` | Modifier;

const PHRASES = new Map<string, string>([
  ...Object.entries(NODE_TYPES).flatMap(([type, meaning]): [string, string][] => {
    if (meaning === PART) return [];
    if (typeof meaning === 'string') return [[type, meaning]];
    return Object.entries(meaning).map(([variant, phrase]) => [`${type}:${variant}`, phrase]);
  }),
  ...Object.entries(MODIFIERS),
]);

export const CONSTRUCTS: readonly string[] = [...PHRASES.keys()];

/** The words for a construct in a message. Syntax that is not known has only its name. */
export function phraseFor(construct: string): string {
  return PHRASES.get(construct) ?? phraseForForm(construct) ?? `this syntax (${construct})`;
}

/** The constructs that a name in `allows` stands for, or undefined if the name is unknown. */
export function constructsNamed(name: string): string[] | undefined {
  if (PHRASES.has(name)) return [name];
  if (!isNodeType(name)) return undefined;
  return CONSTRUCTS.filter((construct) => construct.startsWith(`${name}:`));
}
