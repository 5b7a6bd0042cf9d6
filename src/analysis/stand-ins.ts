import type { Node } from '../syntax/nodes.ts';

/**
 * What an expression may be: functions, classes, and object and array literals. The body of a
 * class or function stands for its instances, and that of a module or namespace for its exports.
 * The list is empty where nothing is known.
 */
export type Values = readonly Node[];

export const UNKNOWN: Values = [];

/** A value that has no node of its own. */
export function standIn(): Node {
  return { type: 'EmptyStatement', start: 0, end: 0 };
}

/** A primitive, or something from outside the program: its methods are none of the program's own. */
export const FOREIGN = standIn();
/** A module that the program loads but does not hold, such as a package. */
export const UNREAD_MODULE = standIn();
export const GLOBAL = standIn();

export const GLOBAL_OBJECTS: readonly string[] = ['globalThis', 'window', 'self', 'global'];

export function isFromOutside(value: Node): boolean {
  return value === FOREIGN || value === UNREAD_MODULE;
}

/** A lone list is passed on as it is, so that the many uses of one name share it. */
export function union(lists: Values[]): Values {
  const filled = [...new Set(lists)].filter((list) => list.length > 0);
  return filled.length > 1 ? [...new Set(filled.flat())] : (filled[0] ?? UNKNOWN);
}
