import { nearestName } from '../syntax/unknown-names.ts';

/** Names a wrong argument in an error message, briefly. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (isOfKind(value, 'rule')) return 'a rule';
  return isOfKind(value, 'feature') ? 'a feature' : 'an object';
}

/** A tag and not a class, so that values from a second copy of the package are recognised. */
export function isOfKind(value: unknown, kind: 'feature' | 'rule'): boolean {
  // A config in YAML can have the tag, but is not thereby a rule.
  if (typeof value !== 'object' || value === null || !('matchers' in value)) return false;
  return 'kind' in value && value.kind === kind;
}

export function assertListOf(kind: 'feature' | 'rule', list: unknown, where: string): void {
  if (!Array.isArray(list)) {
    throw new TypeError(`${where} must be an array of ${kind}s, but is ${describeValue(list)}.`);
  }
  const index = list.findIndex((item) => !isOfKind(item, kind));
  if (index < 0) return;
  throw new TypeError(
    `${where} must hold only ${kind}s, but item ${index + 1} is ${describeValue(list[index])}. ` +
      `Take one from \`${kind}s\`, or make one with \`define${kind === 'rule' ? 'Rule' : 'Feature'}\`.`,
  );
}

/** A misspelt key would otherwise be ignored, and the check would be weaker than was meant. */
export function assertKeys(object: unknown, known: readonly string[], where: string): void {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) {
    throw new TypeError(`${where} must be an object, but is ${describeValue(object)}.`);
  }
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new TypeError(
    `${where} has an unknown key "${unknown}". Known: ${known.join(', ')}. ` +
      `The nearest is "${nearestName(unknown, known) ?? ''}".`,
  );
}

export function assertText(value: unknown, where: string): void {
  if (typeof value === 'string' && value.trim() !== '') return;
  throw new TypeError(`${where} must be a non-empty string, but is ${describeValue(value)}.`);
}

export function assertArray(value: unknown, where: string): void {
  if (Array.isArray(value)) return;
  throw new TypeError(`${where} must be an array, but is ${describeValue(value)}.`);
}

export const NAME = String.raw`#?[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const DOTTED_NAME = new RegExp(String.raw`^${NAME}(\.${NAME})*$`, 'u');

/** A name such as `sort()` would match nothing, and a rule that forbids it would always pass. */
export function assertDottedName(value: unknown, where: string, examples: string): void {
  if (typeof value === 'string' && DOTTED_NAME.test(value)) return;
  throw new TypeError(`${where} must be written like ${examples}, but is ${describeValue(value)}.`);
}
