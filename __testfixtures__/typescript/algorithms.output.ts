import { chain, ListNode, range, TreeNode } from './nodes.ts';

type Cell = [row: number, column: number];
const STEPS = [[0, 1], [1, 0]] as const;

enum State {
  Outside,
  Inside,
}

export const countWords = (text: string) => {
  const state = State.Outside;
  const letters = [...text];
  function loop(letterIndex: number, state: State, words: number) {
    if (letterIndex < letters.length) {
      const letter = letters[letterIndex]!;
      switch (state) {
        case State.Outside:
          if (letter !== ' ') {
            return loop(letterIndex + 1, State.Inside, words + 1);
          }
          return loop(letterIndex + 1, state, words);
        case State.Inside:
          return loop(letterIndex + 1, letter === ' ' ? State.Outside : state, words);
      }
      return loop(letterIndex + 1, state, words);
    }
    return state === State.Inside ? words : -words;
  }
  return loop(0, state, 0);
};

export function distance(size: number, goal: Cell): number | undefined {
  function stepsLoop(steps: number, frontier: Cell[]): number | undefined {
    if (frontier.length > 0) {
      const next: Cell[] = [];
      function rowLoop(itemIndex: number): number | undefined {
        if (itemIndex < frontier.length) {
          const [row, column] = frontier[itemIndex]!;
          if (row === goal[0] && column === goal[1]) return steps;
          function downLoop(itemIndex: number): void {
            if (itemIndex < STEPS.length) {
              const [down, right] = STEPS[itemIndex]!;
              if (row + down < size && column + right < size) next.push([row + down, column + right]);
              return downLoop(itemIndex + 1);
            }
          }
          downLoop(0);
          return rowLoop(itemIndex + 1);
        }
        return stepsLoop(steps + 1, next);
      }
      return rowLoop(0);
    }
    return undefined;
  }
  return stepsLoop(0, [[0, 0]]);
}

export function chunks<T>(items: T[], size: number): T[][] {
  const all: T[][] = [];
  function loop(itemIndex: number, chunk: T[]): T[][] {
    if (itemIndex < items.length) {
      const item = items[itemIndex]!;
      chunk.push(item);
      if (chunk.length === size) {
        all.push(chunk);
        return loop(itemIndex + 1, []);
      }
      return loop(itemIndex + 1, chunk);
    }
    return chunk.length > 0 ? [...all, chunk] : all;
  }
  return loop(0, []);
}

export function zigzag(length: number): number[] {
  const heights: number[] = [];
  function loop(direction: 1 | -1, height: number): number[] {
    if (heights.length < length) {
      const [nextDirection, nextHeight]: [1 | -1, number] = height === 2 ? [-1, height - 1]
        : height === 0 ? [1, height + 1]
        : [direction, height + direction];
      heights.push(nextHeight * nextDirection);
      console.log(nextDirection === 1 ? 'up' : 'down', nextHeight, heights.length, heights.join(', '));
      return loop(nextDirection, nextHeight);
    }
    return heights;
  }
  return loop(1, 0);
}

export function identity(size: number) {
  const grid: number[][] = [];
  const iterator = iterate(range(size));
  function iLoop(): number[][] {
    const { done, value: i } = iterator.next();
    if (!done) {
      const row: number[] = [];
      const iterator = iterate(range(size));
      const jLoop = (): void => {
        const { done, value: j } = iterator.next();
        if (!done) {
          row.push(Math.max(i, j) === i ? i : j);
          return jLoop();
        }
      };
      iterator.closeAfter(() => jLoop());
      grid.push(row);
      return iLoop();
    }
    return grid;
  }
  return iterator.closeAfter(() => iLoop());
}

export function leftmost(root: TreeNode): number {
  function loop(depth: number, node: TreeNode): number {
    const nextDepth = depth + node.key;
    const nextNode = node.left;
    if (!nextNode) return nextDepth;
    return loop(nextDepth, nextNode);
  }
  return loop(0, root);
}

export function rotate<T>(head: ListNode<T> | null, by: number): ListNode<T> | null {
  if (!head || !head.next) return head;
  function lastLoop(last: ListNode<T>, length: number): { last: ListNode<T>; length: number } {
    if (last.next) return lastLoop(last.next, length + 1);
    return { last, length };
  }
  const { last, length } = lastLoop(head, 1);
  last.next = head;
  function iLoop(i: number, cut: ListNode<T>): ListNode<T> {
    if (i < length - (by % length)) {
      return iLoop(i + 1, cut.next!);
    }
    return cut;
  }
  const cut = iLoop(1, head);
  const start = cut.next;
  cut.next = null;
  return start;
}

export function digits(n: number): string {
  function loop(n: number, out: string): { n: number; digit: number; out: string } {
    const digit = n % 2;
    const nextOut = digit + out;
    const nextN = Math.floor(n / 2);
    if (nextN > 0) return loop(nextN, nextOut);
    return { n: nextN, digit, out: nextOut };
  }
  const { n: finalN, digit, out } = loop(n, '');
  console.log(digit);
  console.log(finalN);
  return out;
}

export function evens(wide: boolean): number {
  let pool;
  if (wide) pool = range(9);
  else pool = range(3);
  const knownPool = pool;
  function loop(i: number, count: number): number {
    if (i < knownPool.length) return loop(i + 2, count + 1);
    return count;
  }
  return loop(0, 0);
}

export class Trie {
  private readonly children = new Map<string, Trie>();
  private isWord = false;

  add(word: string): void {
    const initialNode: Trie = this;
    const letters = [...word];
    function loop(letterIndex: number, node: Trie): Trie {
      if (letterIndex < letters.length) {
        const letter = letters[letterIndex]!;
        let child = node.children.get(letter);
        if (!child) node.children.set(letter, (child = new Trie()));
        return loop(letterIndex + 1, child);
      }
      return node;
    }
    const node = loop(0, initialNode);
    node.isWord = true;
  }

  has(word: string): boolean {
    const node: Trie | undefined = this;
    const letters = [...word];
    function loop(letterIndex: number, node: Trie): boolean {
      if (letterIndex < letters.length) {
        const letter = letters[letterIndex]!;
        const nextNode = node.children.get(letter);
        if (nextNode === undefined) return false;
        return loop(letterIndex + 1, nextNode);
      }
      return node.isWord;
    }
    return loop(0, node);
  }

  static of(...words: string[]) {
    const trie = new Trie();
    words.forEach((word, index) => {
      function loop(end: number): void {
        if (end <= word.length) {
          trie.add(word.slice(0, end));
          return loop(end + 1);
        }
      }
      loop(index);
    });
    return trie;
  }
}

export function parse(lines: string[], fallback: { value: number } | null): any[] {
  const values: unknown[] = [];
  if (fallback === null) return values;
  const loop = (lineIndex: number): ReturnType<typeof parse> => {
    if (lineIndex < lines.length) {
      const line = lines[lineIndex]!;
      try {
        // @ts-expect-error: a string is not a number
        values.push(Math.abs(line));
      } catch {
        lines.forEach(() => values.push(fallback.value));
      }
      return loop(lineIndex + 1);
    }
    return values;
  };
  return loop(0);
}

export function walk(moves: ('up' | 'down')[]): boolean {
  const height: number = 0;
  if (moves.length > 0) {
    function loop(moveIndex: number, height: number): boolean {
      if (moveIndex < moves.length) {
        const move = moves[moveIndex]!;
        let step: number;
        switch (move) {
          case 'up':
            step = 1;
            break;
          case 'down':
            step = -1;
            break;
        }
        return loop(moveIndex + 1, height + step);
      }
      return height > 0;
    }
    return loop(0, height);
  }
  return height === 1;
}

export function commonest(counts: { [word: string]: number }) {
  const allItems = Object.entries(counts);
  function loop(itemIndex: number, top: string | undefined, most: number) {
    if (itemIndex < allItems.length) {
      const [word, count] = allItems[itemIndex]!;
      if (count > most) return loop(itemIndex + 1, word, count);
      return loop(itemIndex + 1, top, most);
    }
    return top;
  }
  return loop(0, undefined, 0);
}

console.log(walk(['up', 'down', 'up']), commonest({ a: 1, b: 2 }));
console.log(countWords('a b'), distance(3, [2, 1]), chunks([1, 2, 3], 2), zigzag(4), identity(2));
console.log(leftmost(new TreeNode(4)), rotate(chain(1, 2, 3), 1), digits(6), evens(true));
console.log(Trie.of('ab', 'cd').has('c'), parse(['-1'], { value: 0 }));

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
