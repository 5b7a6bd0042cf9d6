// What the operators make of any value. `Number()` and `String()` differ on BigInts and symbols.

export const toNumber = (value: unknown): number => +(value as string);

/** QuickJS runs a template literal through `concat`, which a program can replace. */
export const toText = (value: unknown, prefix = ''): string => prefix + (value as string);

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  Object(value) === value;
