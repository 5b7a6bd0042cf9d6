interface Edge {
  to: number;
  weight: number;
}

export class Heap<T> {
  private items: T[] = [];
  constructor(private readonly less: (a: T, b: T) => boolean) {}

  push(item: T): void {
    let index = this.items.push(item) - 1;
    while (index > 0) {
      const parent = Math.floor((index - 1) / 2);
      if (!this.less(item, this.items[parent]!)) break;
      this.items[index] = this.items[parent]!;
      index = parent;
    }
    this.items[index] = item;
  }

  count(test: (item: T) => boolean): number {
    let count = 0;
    for (const item of this.items) if (test(item)) count++;
    return count;
  }
}

export function heaviest(graph: Map<number, Edge[]>) {
  let best;
  for (const [, edges] of graph) {
    for (const edge of edges) if (!best || edge.weight > best.weight) best = edge;
  }
  return best;
}

export function largest(numbers: number[]) {
  let most = numbers[0];
  for (const n of numbers) if (most === undefined || n > most) most = n;
  return most;
}

export function pascal(height: number) {
  const rows = [];
  for (let n = 0; n < height; n++) {
    const row = [];
    for (let k = 0, entry = 1; k <= n; entry = (entry * (n - k)) / ++k) row.push(entry);
    rows.push(row);
  }
  return rows;
}

export function fibonacci(n: number): bigint {
  let [a, b] = [0n, 1n];
  for (const _ of Array(n)) [a, b] = [b, a + b];
  return a;
}

export function copy<T extends object>(source: T): Partial<T> {
  const target: Partial<T> = {};
  for (const key in source) target[key] = source[key];
  return target;
}

export function describe(scores: Record<string, number>, names: string[], point: { x: number }) {
  let out = '';
  for (const key in scores) out += key.toUpperCase() + scores[key];
  for (const index in names) out += names[index];
  for (const key in point) if (key !== 'y') out += key;
  return out;
}

export function sumAll(values: Iterable<number>, json: string, bytes: Uint8Array): number {
  var sum = 0;
  for (const value of values) sum += value;
  for (const { amount } of JSON.parse(json)) sum += amount;
  for (var i = 0; i < bytes.length; i++) {
    var byte = bytes[i]!;
    sum += byte;
  }
  return sum;
}

export function words(text: string): string[] {
  const pattern = /\w+/g;
  const found = [];
  let match;
  while ((match = pattern.exec(text)) !== null) found.push(match[0]);
  return found;
}

export function show(pick: () => string[] | Set<number>): string {
  let out = '';
  for (const item of pick()) out += item.toString();
  return out;
}

console.log(show(() => new Set([1, 2])));
const heap = new Heap<number>((a, b) => a < b);
[3, 1, 2].forEach((n) => heap.push(n));
console.log(heap.count((n) => n > 1), heaviest(new Map([[0, [{ to: 1, weight: 2 }]]])), largest([1, 3]));
console.log(pascal(4), fibonacci(10), copy({ a: 1 }), describe({ a: 1 }, ['b'], { x: 1 }));
console.log(sumAll([1], '[{"amount":2}]', new Uint8Array([3])), words('a bc'));
