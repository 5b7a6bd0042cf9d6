import type { Shape } from './nodes.ts';

export function repeat(text: string | undefined, times: number): string {
  if (text === undefined) return '';
  let out = '';
  for (let i = 0; i < times; i++) out += text.toUpperCase();
  return out;
}

export function length(shape: Shape): number {
  if (shape.kind === 'circle') return shape.radius;
  let total = 0;
  for (let i = 0; i < shape.points.length; i++) total += shape.points[i]!;
  return total;
}

export class Canvas {
  constructor(
    private shape: Shape,
    private label: string | string[],
    private options: { marks?: number[] },
  ) {}

  describe(): string {
    let out = '';
    if (this.shape.kind === 'path' && typeof this.label === 'string' && this.options.marks) {
      for (let i = 0; i < this.shape.points.length; i++) {
        out += this.label.toUpperCase() + this.options.marks.length;
      }
    }
    return out;
  }
}

export function countEach(words: string[], counts?: Map<string, number>) {
  if (!counts) counts = new Map();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

export function firstText(next: () => string | number): string {
  let value = next();
  while (typeof value !== 'string') value = next();
  console.log('found');
  console.log(value.length);
  return value.trim();
}

export function firstPresent(next: () => number[] | null): number {
  let found: number[] | null = null;
  while (found === null) found = next();
  console.log('found');
  console.log(found.length);
  return found.length;
}

export function longest(words: string[]): number {
  let best: string | null = null;
  const show = () => console.log(best);
  for (const word of words) {
    if (best === null || word.length > best.length) best = word;
    show();
  }
  return best === null ? 0 : best.length;
}

export function table(rows: Set<string>, width: number): string[] {
  const cells: string[] = [];
  for (const row of rows) {
    for (let i = 0; i < width; i++) cells.push(row.repeat(i));
  }
  return cells;
}

export function unwrap(input: unknown): number {
  const isList = Array.isArray(input);
  let count = 0;
  if (isList) for (let i = 0; i < input.length; i++) count++;
  return count;
}

export function lastOf(items: number[]): number {
  let last!: number;
  let i;
  for (i = 0; i < items.length; i++) last = items[i]!;
  return last + i;
}

console.log(repeat('a', 2), length({ kind: 'path', points: [1, 2] }), countEach(['a', 'a']));
console.log(new Canvas({ kind: 'path', points: [1] }, 'a', { marks: [] }).describe());
console.log(firstText(() => ' a'), firstPresent(() => []), longest(['a', 'bb']));
console.log(table(new Set(['a']), 3), unwrap([1]), lastOf([4, 5]));
