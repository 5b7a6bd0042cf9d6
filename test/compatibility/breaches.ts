/** Where an answer breaks the promise of a recorded one. It may have more fields, and more notes. */
export function breaches(promised: unknown, actual: unknown, path: string): string[] {
  if (typeof promised !== 'object' || promised === null) {
    return promised === actual ? [] : [describe(path, promised, actual)];
  }
  if (typeof actual !== 'object' || actual === null) return [describe(path, promised, actual)];
  if (Array.isArray(promised)) {
    if (!Array.isArray(actual)) return [describe(path, promised, actual)];
    if (MAY_GROW.test(path)) {
      return promised
        .filter((item) => actual.every((other) => breaches(item, other, path).length > 0))
        .map((item) => `${path} has lost ${JSON.stringify(item)}`);
    }
    if (promised.length !== actual.length) return [describe(path, promised, actual)];
  }
  return Object.entries(promised).flatMap(([key, value]) =>
    breaches(value, Reflect.get(actual, key), `${path}.${key}`),
  );
}

/** A loop's notes, and the lists of the catalogue. */
const MAY_GROW = /\.notes$|^features\.json\.(features|rules|levels)$/;

function describe(path: string, promised: unknown, actual: unknown): string {
  return `${path} was ${JSON.stringify(promised)}, and is ${JSON.stringify(actual)}`;
}
