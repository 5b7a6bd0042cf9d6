import type { Shape } from './nodes.ts';

export function repeat(text: string | undefined, times: number): string {
  if (text === undefined) return '';
  const buildOutput = (i: number, out: string): string => {
    if (i < times) {
      return buildOutput(i + 1, out + text.toUpperCase());
    }
    return out;
  };
  return buildOutput(0, '');
}

export function length(shape: Shape): number {
  if (shape.kind === 'circle') return shape.radius;
  const sumPoints = (i: number, total: number): number => {
    if (i < shape.points.length) {
      return sumPoints(i + 1, total + shape.points[i]!);
    }
    return total;
  };
  return sumPoints(0, 0);
}

export class Canvas {
  constructor(
    private shape: Shape,
    private label: string | string[],
    private options: { marks?: number[] },
  ) {}

  describe(): string {
    const initialOut = '';
    if (this.shape.kind === 'path' && typeof this.label === 'string' && this.options.marks) {
      type NarrowedShape = typeof this.shape;
      type NarrowedLabel = typeof this.label;
      const buildOutput = (i: number, out: string): string => {
        if (i < (this.shape as NarrowedShape).points.length) {
          const nextOut = out + ((this.label as NarrowedLabel).toUpperCase() + this.options.marks!.length);
          return buildOutput(i + 1, nextOut);
        }
        return out;
      };
      return buildOutput(0, initialOut);
    }
    return initialOut;
  }
}

export function countEach(words: string[], counts?: Map<string, number>) {
  if (!counts) counts = new Map();
  function countCounts(i: number): Map<string, number> {
    if (i >= words.length) return counts!;
    const word = words[i]!;
    counts!.set(word, (counts!.get(word) ?? 0) + 1);
    return countCounts(i + 1);
  }
  return countCounts(0);
}

export function firstText(next: () => string | number): string {
  function firstTextStep(value: string | number) {
    if (typeof value === 'string') return value;
    return firstTextStep(next());
  }
  const value = firstTextStep(next());
  console.log('found');
  console.log(value.length);
  return value.trim();
}

export function firstPresent(next: () => number[] | null): number {
  function firstPresentStep(found: number[] | null): number[] {
    if (found !== null) return found;
    return firstPresentStep(next());
  }
  const found = firstPresentStep(null);
  console.log('found');
  console.log(found.length);
  return found.length;
}

export function longest(words: string[]): number {
  let best: string | null = null as string | null;
  const show = () => console.log(best);
  function findBest(i: number): number {
    if (i >= words.length) {
      return best === null ? 0 : best.length;
    }
    const word = words[i]!;
    if (best === null || word.length > best.length) best = word;
    show();
    return findBest(i + 1);
  }
  return findBest(0);
}

export function table(rows: Set<string>, width: number): string[] {
  const cells: string[] = [];
  const rowIterator = rows.values();
  function collectRows(): string[] {
    const { done, value: row } = rowIterator.next();
    if (done) return cells;
    const collectRow = (i: number): void => {
      if (i < width) {
        cells.push(row.repeat(i));
        return collectRow(i + 1);
      }
    };
    collectRow(0);
    return collectRows();
  }
  return collectRows();
}

export function unwrap(input: unknown): number {
  const isList = Array.isArray(input);
  const initialCount = 0;
  if (isList) {
    const countFrom = (i: number, count: number): number => {
      if (i < input.length) return countFrom(i + 1, count + 1);
      return count;
    };
    return countFrom(0, initialCount);
  }
  return initialCount;
}

export function lastOf(items: number[]): number {
  function lastFrom(i: number, last: number): number {
    if (i < items.length) return lastFrom(i + 1, items[i]!);
    return last + i;
  }
  return lastFrom(0, undefined!);
}

console.log(repeat('a', 2), length({ kind: 'path', points: [1, 2] }), countEach(['a', 'a']));
console.log(new Canvas({ kind: 'path', points: [1] }, 'a', { marks: [] }).describe());
console.log(firstText(() => ' a'), firstPresent(() => []), longest(['a', 'bb']));
console.log(table(new Set(['a']), 3), unwrap([1]), lastOf([4, 5]));
