/** What kind of value a parameter takes. */
export type Shape =
  | { kind: 'unknown' | 'number' | 'bigint' | 'string' | 'boolean' | 'function' }
  /** Null, or another object like the one that holds this field. */
  | { kind: 'link' }
  | { kind: 'constant'; code: string }
  /** A `sequence` is an array or a string, and a `record` an object with any keys. */
  | { kind: 'array' | 'sequence' | 'set' | 'map' | 'record'; of: Shape }
  | { kind: 'tuple' | 'union'; members: Shape[] }
  | { kind: 'object'; fields: [string, Shape][] };

export const UNKNOWN: Shape = { kind: 'unknown' };

export interface Parameter {
  shape: Shape;
  optional: boolean;
  rest: boolean;
}
