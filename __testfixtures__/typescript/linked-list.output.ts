class Cell<T> {
  next: Cell<T> | null = null;
  constructor(public value: T) {}
}

export class LinkedList<T> {
  private head: Cell<T> | null = null;
  private size = 0;

  append(value: T): void {
    const cell = new Cell(value);
    this.size++;
    if (!this.head) {
      this.head = cell;
      return;
    }
    function loop(current: Cell<T>): Cell<T> {
      if (current.next) return loop(current.next);
      return current;
    }
    const current = loop(this.head);
    current.next = cell;
  }

  get(index: number): T | undefined {
    function loop(i: number, current: Cell<T> | null): T | undefined {
      if (i < index && current) return loop(i + 1, current.next);
      return current?.value;
    }
    return loop(0, this.head);
  }

  reverse(): this {
    const loop = (previous: Cell<T> | null, current: Cell<T> | null): this => {
      if (current !== null) {
        const next: Cell<T> | null = current.next;
        current.next = previous;
        return loop(current, next);
      }
      this.head = previous;
      return this;
    };
    return loop(null, this.head);
  }

  remove(value: T): boolean {
    if (this.head === null) return false;
    const loop = (current: Cell<T>): boolean => {
      if (current.next !== null) {
        if (current.next.value === value) {
          current.next = current.next.next;
          this.size--;
          return true;
        }
        return loop(current.next);
      }
      return false;
    };
    return loop(this.head);
  }

  middle(): T | null {
    function loop(slow: Cell<T> | null, fast: Cell<T> | null): T | null {
      if (fast && fast.next) return loop(slow!.next, fast.next.next);
      return slow ? slow.value : null;
    }
    return loop(this.head, this.head);
  }

  countLikeFirst() {
    if (!this.head) return 0;
    const loop = (cell: Cell<T> | null, count: number): number => {
      if (cell) {
        const nextCount = cell.value === this.head!.value ? count + 1 : count;
        return loop(cell.next, nextCount);
      }
      return count;
    };
    return loop(this.head.next, 0);
  }

  toArray() {
    const values: T[] = [];
    function loop(cell: Cell<T> | null): T[] {
      if (cell) {
        values.push(cell.value);
        return loop(cell.next);
      }
      return values;
    }
    return loop(this.head);
  }

  *[Symbol.iterator](): IterableIterator<T> {
    let cell = this.head;
    while (cell) {
      yield cell.value;
      cell = cell.next;
    }
  }
}

const list = new LinkedList<number>();
const items = [1, 2, 1, 4];
function valueLoop(valueIndex: number): void {
  if (valueIndex < items.length) {
    const value = items[valueIndex]!;
    list.append(value);
    return valueLoop(valueIndex + 1);
  }
}
valueLoop(0);
console.log(list.get(1), list.middle(), list.countLikeFirst(), list.remove(2), list.reverse().toArray());
const valueIterator = iterate(list);
function secondLoop(): void {
  const { done, value } = valueIterator.next();
  if (!done) {
    console.log(value);
    return secondLoop();
  }
}
valueIterator.closeAfter(() => secondLoop());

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
    throw new TypeError("An iterator result must be an object");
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
