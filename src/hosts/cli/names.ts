import { asConfigError } from '../../course/config-error.ts';
import { itemOf } from '../../validation/scalars.ts';

/** @throws {ConfigError} that offers the nearest name, when `name` is not among `known` */
export function lookUpName<Item extends { name: string }>(
  name: string,
  known: readonly Item[],
  noun: string,
): Item {
  return asConfigError(() => itemOf(noun, known).read(name, ''));
}

/** A flag that was not given stays undefined. */
export function lookUpNames<Item extends { name: string }>(
  names: readonly string[] | undefined,
  known: readonly Item[],
  noun: string,
): Item[] | undefined {
  return names?.map((name) => lookUpName(name, known, noun));
}
