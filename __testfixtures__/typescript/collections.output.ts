interface Edge {
  to: number;
  weight: number;
}

export class Heap<T> {
  private items: T[] = [];
  constructor(private readonly less: (a: T, b: T) => boolean) {}

  push(item: T): void {
    const pushFrom = (index: number): number => {
      if (index > 0) {
        const parent = Math.floor((index - 1) / 2);
        if (!this.less(item, this.items[parent]!)) return index;
        this.items[index] = this.items[parent]!;
        return pushFrom(parent);
      }
      return index;
    };
    const index = pushFrom(this.items.push(item) - 1);
    this.items[index] = item;
  }

  count(test: (item: T) => boolean): number {
    const items = this.items;
    function countMatches(i: number, count: number): number {
      if (i >= items.length) return count;
      const item = items[i]!;
      return countMatches(i + 1, test(item) ? count + 1 : count);
    }
    return countMatches(0, 0);
  }
}

export function heaviest(graph: Map<number, Edge[]>) {
  const edgesIterator = graph.entries();
  function findBest(best: Edge | undefined) {
    const { done, value } = edgesIterator.next();
    if (done) return best;
    const [, edges] = value;
    function scanEdges(edgeIndex: number, currentBest: Edge | undefined): Edge | undefined {
      if (edgeIndex >= edges.length) return currentBest;
      const edge = edges[edgeIndex]!;
      const nextBest = !currentBest || edge.weight > currentBest.weight ? edge : currentBest;
      return scanEdges(edgeIndex + 1, nextBest);
    }
    return findBest(scanEdges(0, best));
  }
  return findBest(undefined);
}

export function largest(numbers: number[]) {
  const initialMost = numbers[0];
  function largestFrom(i: number, most: typeof initialMost) {
    if (i >= numbers.length) return most;
    const n = numbers[i]!;
    return largestFrom(i + 1, most === undefined || n > most ? n : most);
  }
  return largestFrom(0, initialMost);
}

export function pascal(height: number) {
  const rows: number[][] = [];
  function collectRows(n: number): number[][] {
    if (n < height) {
      const row: number[] = [];
      function buildRow(k: number, entry: number): void {
        if (k > n) return;
        row.push(entry);
        return buildRow(k + 1, (entry * (n - k)) / (k + 1));
      }
      buildRow(0, 1);
      rows.push(row);
      return collectRows(n + 1);
    }
    return rows;
  }
  return collectRows(0);
}

export function fibonacci(n: number): bigint {
  const [a, b] = [0n, 1n];
  const items = Array(n);
  function fib(i: number, x: bigint, y: bigint): bigint {
    if (i >= items.length) return x;
    return fib(i + 1, y, x + y);
  }
  return fib(0, a, b);
}

export function copy<T extends object>(source: T): Partial<T> {
  const target: Partial<T> = {};
  const keys = keysIn(source);
  const copySource = (): Partial<T> => {
    const { done, value: key } = keys.next();
    if (done) return target;
    target[key] = source[key];
    return copySource();
  };
  return copySource();
}

export function describe(scores: Record<string, number>, names: string[], point: { x: number }) {
  const keys = keysIn(scores);
  function buildOutput(out: string): string {
    const { done, value: key } = keys.next();
    if (done) return out;
    return buildOutput(out + (key.toUpperCase() + scores[key]));
  }
  const out = buildOutput('');
  const indexIterator = keysIn(names);
  function buildFrom(out: string): string {
    const { done, value: index } = indexIterator.next();
    if (done) return out;
    return buildFrom(out + names[index]);
  }
  const finalOut = buildFrom(out);
  const keyIterator = keysIn(point);
  function buildKeys(out: string): string {
    const { done, value: key } = keyIterator.next();
    if (done) return out;
    return buildKeys(key !== 'y' ? out + key : out);
  }
  return buildKeys(finalOut);
}

export function sumAll(values: Iterable<number>, json: string, bytes: Uint8Array): number {
  const valueIterator = iterate(values);
  function sumValues(sum: number): number {
    const { done, value } = valueIterator.next();
    if (done) return sum;
    return sumValues(sum + value);
  }
  const initialSum = valueIterator.closeAfter(() => sumValues(0));
  const amountIterator = iterate(JSON.parse(json));
  function sumAmounts(sum: number): number {
    const { done, value: element } = amountIterator.next();
    if (done) return sum;
    const { amount } = element;
    return sumAmounts(sum + amount);
  }
  function sumBytes(i: number, sum: number): number {
    if (i < bytes.length) {
      return sumBytes(i + 1, sum + bytes[i]!);
    }
    return sum;
  }
  return sumBytes(0, amountIterator.closeAfter(() => sumAmounts(initialSum)));
}

export function words(text: string): string[] {
  const pattern = /\w+/g;
  const found: string[] = [];
  function collectFound(): string[] {
    const match = pattern.exec(text);
    if (match === null) return found;
    found.push(match[0]);
    return collectFound();
  }
  return collectFound();
}

export function show(pick: () => string[] | Set<number>): string {
  const iterator = iterate(pick());
  function showFrom(out: string): string {
    const { done, value: item } = iterator.next();
    if (done) return out;
    return showFrom(out + item.toString());
  }
  return iterator.closeAfter(() => showFrom(''));
}

console.log(show(() => new Set([1, 2])));
const heap = new Heap<number>((a, b) => a < b);
[3, 1, 2].forEach((n) => heap.push(n));
console.log(heap.count((n) => n > 1), heaviest(new Map([[0, [{ to: 1, weight: 2 }]]])), largest([1, 3]));
console.log(pascal(4), fibonacci(10), copy({ a: 1 }), describe({ a: 1 }, ['b'], { x: 1 }));
console.log(sumAll([1], '[{"amount":2}]', new Uint8Array([3])), words('a bc'));

// Steps through the keys of an object as for...in does: inherited ones too, deleted ones not.
function keysIn<T>(object: T & (T extends never ? never : unknown)): Iterator<string extends keyof T ? string : number extends keyof T ? `${number}` : string, undefined>;
function keysIn<T>(object: T): Iterator<Extract<keyof T, string>, undefined>;
function keysIn(object: unknown) {
  const keys: string[] = [];
  const seen: Record<string, unknown> = { __proto__: null };
  // Tries each index in turn until one passes. Halving the range keeps the stack shallow.
  function some(from: number, to: number, passes: (index: number) => boolean): boolean {
    if (to - from < 2) return from < to && passes(from);
    const middle = (from + to) >> 1;
    return some(from, middle, passes) || some(middle, to, passes);
  }
  function list(owner: object | null): void {
    if (owner === null) return;
    const own = Reflect.ownKeys(owner);
    some(0, own.length, (index) => {
      const key = own[index];
      if (typeof key !== 'string' || key in seen) return false;
      seen[key] = true;
      if (Reflect.getOwnPropertyDescriptor(owner, key)?.enumerable) keys[keys.length] = key;
      return false;
    });
    list(Reflect.getPrototypeOf(owner));
  }
  function has(owner: object | null, key: string): boolean {
    if (owner === null) return false;
    return !!Reflect.getOwnPropertyDescriptor(owner, key) || has(Reflect.getPrototypeOf(owner), key);
  }
  const target: object = Object(object);
  if (object !== null && object !== undefined) list(target);
  let at = 0;
  return {
    next(): IteratorResult<never, undefined> {
      const found = some(at, keys.length, () => has(target, keys[at++]!));
      return found ? { done: false, value: keys[at - 1] as never } : { done: true, value: undefined };
    },
  };
}

// Steps through an iterable as for...of does, and closes it if the walk stops early.
function iterate<Items, T = Items>(iterable: Items & Iterable<T>): {
  next(): IteratorResult<T, undefined>;
  closeAfter<Result>(walk: () => Result): Result;
};
function iterate<Items extends Iterable<unknown>>(iterable: Items): {
  next(): IteratorResult<Items extends Iterable<infer T> ? T : never, undefined>;
  closeAfter<Result>(walk: () => Result): Result;
};
function iterate<T>(iterable: Iterable<T>) {
  const iterator = iterable[Symbol.iterator]();
  const { next } = iterator;
  let open = false;
  function checked<Step>(step: Step): Step {
    if (Object(step) === step) return step;
    throw new TypeError('An iterator result must be an object');
  }
  function close(): void {
    if (!open) return;
    open = false;
    const stop = iterator.return;
    if (stop !== null && stop !== undefined) checked(Reflect.apply(stop, iterator, []));
  }
  return {
    next(): IteratorResult<T, undefined> {
      open = false;
      const step = checked(Reflect.apply(next, iterator, []));
      if (step.done) return { done: true, value: undefined };
      const { value } = step;
      open = true;
      return { done: false, value };
    },
    closeAfter<Result>(walk: () => Result): Result {
      try {
        return walk();
      } catch (error) {
        try {
          close();
        } catch {
          // The walk's own error comes first.
        }
        throw error;
      } finally {
        close();
      }
    },
  };
}
