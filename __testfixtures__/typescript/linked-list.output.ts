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
    function findLast(current: Cell<T>): Cell<T> {
      if (!current.next) return current;
      return findLast(current.next);
    }
    const current = findLast(this.head);
    current.next = cell;
  }

  get(index: number): T | undefined {
    function advance(i: number, current: Cell<T> | null): T | undefined {
      if (i < index && current) return advance(i + 1, current.next);
      return current?.value;
    }
    return advance(0, this.head);
  }

  reverse(): this {
    const reverseNodes = (previous: Cell<T> | null, current: Cell<T> | null): this => {
      if (current === null) {
        this.head = previous;
        return this;
      }
      const next: Cell<T> | null = current.next;
      current.next = previous;
      return reverseNodes(current, next);
    };
    return reverseNodes(null, this.head);
  }

  remove(value: T): boolean {
    if (this.head === null) return false;
    const checkNodes = (current: Cell<T>): boolean => {
      if (current.next === null) return false;
      if (current.next.value === value) {
        current.next = current.next.next;
        this.size--;
        return true;
      }
      return checkNodes(current.next);
    };
    return checkNodes(this.head);
  }

  middle(): T | null {
    function advance(slow: Cell<T> | null, fast: Cell<T> | null): T | null {
      if (!fast || !fast.next) return slow ? slow.value : null;
      return advance(slow!.next, fast.next.next);
    }
    return advance(this.head, this.head);
  }

  countLikeFirst() {
    if (!this.head) return 0;
    const countMatches = (cell: Cell<T> | null, count: number): number => {
      if (!cell) return count;
      const nextCount = cell.value === this.head!.value ? count + 1 : count;
      return countMatches(cell.next, nextCount);
    };
    return countMatches(this.head.next, 0);
  }

  toArray() {
    const values: T[] = [];
    function collectValues(cell: Cell<T> | null): T[] {
      if (!cell) return values;
      values.push(cell.value);
      return collectValues(cell.next);
    }
    return collectValues(this.head);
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
const valueList = [1, 2, 1, 4];
function appendItems(i: number): void {
  if (i >= valueList.length) return;
  const value = valueList[i]!;
  list.append(value);
  return appendItems(i + 1);
}
appendItems(0);
console.log(list.get(1), list.middle(), list.countLikeFirst(), list.remove(2), list.reverse().toArray());
const valueIterator = iterate(list);
function printItems(): void {
  const { done, value } = valueIterator.next();
  if (done) return;
  console.log(value);
  return printItems();
}
valueIterator.closeAfter(() => printItems());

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
