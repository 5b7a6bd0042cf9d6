import { listOf, MAPPING, refuseOtherKeys } from '../validation/collections.ts';
import { NOT_IN_JSON } from '../validation/json-schema.ts';
import { isOfKind } from '../validation/mistakes.ts';
import { ANYTHING, matching, TEXT } from '../validation/scalars.ts';
import { Shape } from '../validation/shape.ts';

export { describeValue, isOfKind } from '../validation/mistakes.ts';

/** A value that the library made. */
export function ofKind<Value>(kind: 'feature' | 'rule'): Shape<Value> {
  const what = `a ${kind} from \`${kind}s\` or \`define${kind === 'rule' ? 'Rule' : 'Feature'}\``;
  return new Shape(what, NOT_IN_JSON, (given) => isOfKind(given, kind));
}

export function assertListOf(kind: 'feature' | 'rule', list: unknown, where: string): void {
  listOf(ofKind(kind)).read(list, where);
}

export function assertKeys(object: unknown, known: readonly string[], where: string): void {
  refuseOtherKeys(MAPPING.read(object, where), known, where);
}

export function assertText(value: unknown, where: string): void {
  TEXT.read(value, where);
}

export function assertArray(value: unknown, where: string): void {
  listOf(ANYTHING).read(value, where);
}

export const NAME = String.raw`#?[\p{ID_Start}$_][\p{ID_Continue}$]*`;
export const DOTTED_NAME = String.raw`${NAME}(\.${NAME})*`;

/** A name such as `sort()` would match nothing, and a rule that forbids it would always pass. */
export function assertDottedName(value: unknown, where: string, examples: string): void {
  matching(`a name like ${examples}`, `^${DOTTED_NAME}$`).read(value, where);
}
