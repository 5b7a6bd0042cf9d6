import { UsageError } from './usage-error.ts';

/** @throws {UsageError} that offers the nearest name, when `name` is not among `known` */
export async function lookUpName<Item extends { name: string }>(
  name: string,
  known: readonly Item[],
  noun: string,
): Promise<Item> {
  const item = known.find((candidate) => candidate.name === name);
  if (item) return item;
  const { closest } = await import('fastest-levenshtein');
  const nearest = closest(
    name,
    known.map((candidate) => candidate.name),
  );
  throw new UsageError(`There is no ${noun} "${name}". The nearest is "${nearest}".`);
}

/** A flag that was not given stays undefined. */
export async function lookUpNames<Item extends { name: string }>(
  names: readonly string[] | undefined,
  known: readonly Item[],
  noun: string,
): Promise<Item[] | undefined> {
  return names && Promise.all(names.map((name) => lookUpName(name, known, noun)));
}
