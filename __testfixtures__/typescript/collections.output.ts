interface Edge {
  to: number;
  weight: number;
}

export class Heap<T> {
  private items: T[] = [];
  constructor(private readonly less: (a: T, b: T) => boolean) {}

  push(item: T): void {
    const loop = (index: number): number => {
      if (index > 0) {
        const parent = Math.floor((index - 1) / 2);
        if (!this.less(item, this.items[parent]!)) return index;
        this.items[index] = this.items[parent]!;
        return loop(parent);
      }
      return index;
    };
    const index = loop(this.items.push(item) - 1);
    this.items[index] = item;
  }

  count(test: (item: T) => boolean): number {
    const items = this.items;
    function loop(itemIndex: number, count: number): number {
      if (itemIndex < items.length) {
        const item = items[itemIndex]!;
        return loop(itemIndex + 1, test(item) ? count + 1 : count);
      }
      return count;
    }
    return loop(0, 0);
  }
}

export function heaviest(graph: Map<number, Edge[]>) {
  const edgesIterator = graph.entries();
  function edgesLoop(best: Edge | undefined) {
    const { done, value: element } = edgesIterator.next();
    if (!done) {
      const [, edges] = element;
      function edgeLoop(edgeIndex: number, best: Edge | undefined): Edge | undefined {
        if (edgeIndex < edges.length) {
          const edge = edges[edgeIndex]!;
          return edgeLoop(edgeIndex + 1, !best || edge.weight > best.weight ? edge : best);
        }
        return best;
      }
      return edgesLoop(edgeLoop(0, best));
    }
    return best;
  }
  return edgesLoop(undefined);
}

export function largest(numbers: number[]) {
  const initialMost = numbers[0];
  function loop(nIndex: number, most: typeof initialMost) {
    if (nIndex < numbers.length) {
      const n = numbers[nIndex]!;
      return loop(nIndex + 1, most === undefined || n > most ? n : most);
    }
    return most;
  }
  return loop(0, initialMost);
}

export function pascal(height: number) {
  const rows: number[][] = [];
  function nLoop(n: number): number[][] {
    if (n < height) {
      const row: number[] = [];
      function entryLoop(k: number, entry: number): void {
        if (k <= n) {
          row.push(entry);
          const nextK = k + 1;
          return entryLoop(nextK, (entry * (n - k)) / nextK);
        }
      }
      entryLoop(0, 1);
      rows.push(row);
      return nLoop(n + 1);
    }
    return rows;
  }
  return nLoop(0);
}

export function fibonacci(n: number): bigint {
  const [a, b] = [0n, 1n];
  const items = Array(n);
  function loop(_Index: number, a: bigint, b: bigint): bigint {
    if (_Index < items.length) {
      return loop(_Index + 1, b, a + b);
    }
    return a;
  }
  return loop(0, a, b);
}

export function copy<T extends object>(source: T): Partial<T> {
  const target: Partial<T> = {};
  const keys = keysIn(source);
  const loop = (): Partial<T> => {
    const { done, value: key } = keys.next();
    if (!done) {
      target[key] = source[key];
      return loop();
    }
    return target;
  };
  return loop();
}

export function describe(scores: Record<string, number>, names: string[], point: { x: number }) {
  const keys = keysIn(scores);
  function keyLoop(out: string): string {
    const { done, value: key } = keys.next();
    if (!done) {
      return keyLoop(out + (key.toUpperCase() + scores[key]));
    }
    return out;
  }
  const out = keyLoop('');
  const indexIterator = keysIn(names);
  function indexLoop(out: string): string {
    const { done, value: index } = indexIterator.next();
    if (!done) return indexLoop(out + names[index]);
    return out;
  }
  const finalOut = indexLoop(out);
  const keyIterator = keysIn(point);
  function thirdLoop(out: string): string {
    const { done, value: key } = keyIterator.next();
    if (!done) return thirdLoop(key !== 'y' ? out + key : out);
    return out;
  }
  return thirdLoop(finalOut);
}

export function sumAll(values: Iterable<number>, json: string, bytes: Uint8Array): number {
  const valueIterator = iterate(values);
  function valueLoop(sum: number): number {
    const { done, value } = valueIterator.next();
    if (!done) return valueLoop(sum + value);
    return sum;
  }
  const sum = valueIterator.closeAfter(() => valueLoop(0));
  const amountIterator = iterate(JSON.parse(json));
  function amountLoop(sum: number): number {
    const { done, value: element } = amountIterator.next();
    if (!done) {
      const { amount } = element;
      return amountLoop(sum + amount);
    }
    return sum;
  }
  function iLoop(i: number, sum: number): number {
    if (i < bytes.length) return iLoop(i + 1, sum + bytes[i]!);
    return sum;
  }
  return iLoop(0, amountIterator.closeAfter(() => amountLoop(sum)));
}

export function words(text: string): string[] {
  const pattern = /\w+/g;
  const found: string[] = [];
  function loop(): string[] {
    const match = pattern.exec(text);
    if (match !== null) {
      found.push(match[0]);
      return loop();
    }
    return found;
  }
  return loop();
}

export function show(pick: () => string[] | Set<number>): string {
  const iterator = iterate(pick());
  function loop(out: string): string {
    const { done, value: item } = iterator.next();
    if (!done) return loop(out + item.toString());
    return out;
  }
  return iterator.closeAfter(() => loop(''));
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
