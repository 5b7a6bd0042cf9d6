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
    let current = this.head;
    while (current.next) {
      current = current.next;
    }
    current.next = cell;
  }

  get(index: number): T | undefined {
    let current = this.head;
    for (let i = 0; i < index && current; i++) current = current.next;
    return current?.value;
  }

  reverse(): this {
    let previous = null;
    let current = this.head;
    while (current !== null) {
      const next: Cell<T> | null = current.next;
      current.next = previous;
      previous = current;
      current = next;
    }
    this.head = previous;
    return this;
  }

  remove(value: T): boolean {
    if (this.head === null) return false;
    let current: Cell<T> | null = this.head;
    while (current.next !== null) {
      if (current.next.value === value) {
        current.next = current.next.next;
        this.size--;
        return true;
      }
      current = current.next;
    }
    return false;
  }

  middle(): T | null {
    let slow = this.head;
    let fast = this.head;
    while (fast && fast.next) {
      slow = slow!.next;
      fast = fast.next.next;
    }
    return slow ? slow.value : null;
  }

  countLikeFirst() {
    if (!this.head) return 0;
    let count = 0;
    for (let cell = this.head.next; cell; cell = cell.next) {
      if (cell.value === this.head.value) count++;
    }
    return count;
  }

  toArray() {
    const values = [];
    for (let cell = this.head; cell; cell = cell.next) values.push(cell.value);
    return values;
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
for (const value of [1, 2, 1, 4]) list.append(value);
console.log(list.get(1), list.middle(), list.countLikeFirst(), list.remove(2), list.reverse().toArray());
for (const value of list) console.log(value);
