import type { Shape } from './nodes.ts';

export function repeat(text: string | undefined, times: number): string {
  if (text === undefined) return '';
  const loop = (i: number, out: string): string => {
    if (i < times) return loop(i + 1, out + text.toUpperCase());
    return out;
  };
  return loop(0, '');
}

export function length(shape: Shape): number {
  if (shape.kind === 'circle') return shape.radius;
  const loop = (i: number, total: number): number => {
    if (i < shape.points.length) {
      return loop(i + 1, total + shape.points[i]!);
    }
    return total;
  };
  return loop(0, 0);
}

export class Canvas {
  constructor(
    private shape: Shape,
    private label: string | string[],
    private options: { marks?: number[] },
  ) {}

  describe(): string {
    const out = '';
    if (this.shape.kind === 'path' && typeof this.label === 'string' && this.options.marks) {
      type NarrowedShape = typeof this.shape;
      type NarrowedLabel = typeof this.label;
      const loop = (i: number, out: string): string => {
        if (i < (this.shape as NarrowedShape).points.length) {
          return loop(
            i + 1,
            out + ((this.label as NarrowedLabel).toUpperCase() + this.options.marks!.length)
          );
        }
        return out;
      };
      return loop(0, out);
    }
    return out;
  }
}

export function countEach(words: string[], counts?: Map<string, number>) {
  if (!counts) counts = new Map();
  function loop(index: number): Map<string, number> {
    if (index < words.length) {
      const word = words[index]!;
      counts!.set(word, (counts!.get(word) ?? 0) + 1);
      return loop(index + 1);
    }
    return counts!;
  }
  return loop(0);
}

export function firstText(next: () => string | number): string {
  function loop(value: string | number) {
    if (typeof value !== 'string') return loop(next());
    return value;
  }
  const value = loop(next());
  console.log('found');
  console.log(value.length);
  return value.trim();
}

export function firstPresent(next: () => number[] | null): number {
  function loop(found: number[] | null): number[] {
    if (found === null) return loop(next());
    return found;
  }
  const found = loop(null);
  console.log('found');
  console.log(found.length);
  return found.length;
}

export function longest(words: string[]): number {
  let best: string | null = null as string | null;
  const show = () => console.log(best);
  function loop(index: number): number {
    if (index < words.length) {
      const word = words[index]!;
      if (best === null || word.length > best.length) best = word;
      show();
      return loop(index + 1);
    }
    return best === null ? 0 : best.length;
  }
  return loop(0);
}

export function table(rows: Set<string>, width: number): string[] {
  const cells: string[] = [];
  const rowIterator = rows.values();
  function rowLoop(): string[] {
    const { done, value: row } = rowIterator.next();
    if (!done) {
      const iLoop = (i: number): void => {
        if (i < width) {
          cells.push(row.repeat(i));
          return iLoop(i + 1);
        }
      };
      iLoop(0);
      return rowLoop();
    }
    return cells;
  }
  return rowLoop();
}

export function unwrap(input: unknown): number {
  const isList = Array.isArray(input);
  const count = 0;
  if (isList) {
    const loop = (i: number, count: number): number => {
      if (i < input.length) return loop(i + 1, count + 1);
      return count;
    };
    return loop(0, count);
  }
  return count;
}

export function lastOf(items: number[]): number {
  function loop(i: number, last: number): number {
    if (i < items.length) return loop(i + 1, items[i]!);
    return last + i;
  }
  return loop(0, undefined!);
}

console.log(repeat('a', 2), length({ kind: 'path', points: [1, 2] }), countEach(['a', 'a']));
console.log(new Canvas({ kind: 'path', points: [1] }, 'a', { marks: [] }).describe());
console.log(firstText(() => ' a'), firstPresent(() => []), longest(['a', 'bb']));
console.log(table(new Set(['a']), 3), unwrap([1]), lastOf([4, 5]));
