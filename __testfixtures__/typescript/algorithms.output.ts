import { chain, ListNode, range, TreeNode } from './nodes.ts';

type Cell = [row: number, column: number];
const STEPS = [[0, 1], [1, 0]] as const;

enum State {
  Outside,
  Inside,
}

export const countWords = (text: string) => {
  const initialState = State.Outside;
  const letters = [...text];
  function countFrom(i: number, state: State, words: number) {
    if (i >= letters.length) {
      return state === State.Inside ? words : -words;
    }
    const letter = letters[i]!;
    switch (state) {
      case State.Outside:
        if (letter !== ' ') {
          return countFrom(i + 1, State.Inside, words + 1);
        }
        return countFrom(i + 1, state, words);
      case State.Inside:
        return countFrom(i + 1, letter === ' ' ? State.Outside : state, words);
    }
    return countFrom(i + 1, state, words);
  }
  return countFrom(0, initialState, 0);
};

export function distance(size: number, goal: Cell): number | undefined {
  function findSteps(steps: number, frontier: Cell[]): number | undefined {
    if (frontier.length === 0) return undefined;
    const next: Cell[] = [];
    function search(itemIndex: number): number | undefined {
      if (itemIndex >= frontier.length) {
        return findSteps(steps + 1, next);
      }
      const [row, column] = frontier[itemIndex]!;
      if (row === goal[0] && column === goal[1]) return steps;
      function buildNext(k: number): void {
        if (k >= STEPS.length) return;
        const [down, right] = STEPS[k]!;
        if (row + down < size && column + right < size) next.push([row + down, column + right]);
        return buildNext(k + 1);
      }
      buildNext(0);
      return search(itemIndex + 1);
    }
    return search(0);
  }
  return findSteps(0, [[0, 0]]);
}

export function chunks<T>(items: T[], size: number): T[][] {
  const all: T[][] = [];
  function splitFrom(i: number, chunk: T[]): T[][] {
    if (i >= items.length) {
      return chunk.length > 0 ? [...all, chunk] : all;
    }
    const item = items[i]!;
    chunk.push(item);
    if (chunk.length === size) {
      all.push(chunk);
      return splitFrom(i + 1, []);
    }
    return splitFrom(i + 1, chunk);
  }
  return splitFrom(0, []);
}

export function zigzag(length: number): number[] {
  const heights: number[] = [];
  function collectHeights(direction: 1 | -1, height: number): number[] {
    if (heights.length < length) {
      const [nextDirection, nextHeight]: [1 | -1, number] = height === 2 ? [-1, height - 1]
        : height === 0 ? [1, height + 1]
        : [direction, height + direction];
      heights.push(nextHeight * nextDirection);
      console.log(nextDirection === 1 ? 'up' : 'down', nextHeight, heights.length, heights.join(', '));
      return collectHeights(nextDirection, nextHeight);
    }
    return heights;
  }
  return collectHeights(1, 0);
}

export function identity(size: number) {
  const grid: number[][] = [];
  const iterator = iterate(range(size));
  function buildGrid(): number[][] {
    const { done, value: i } = iterator.next();
    if (done) return grid;
    const row: number[] = [];
    const innerIterator = iterate(range(size));
    const appendFrom = (): void => {
      const { done, value: j } = innerIterator.next();
      if (done) return;
      row.push(Math.max(i, j) === i ? i : j);
      return appendFrom();
    };
    innerIterator.closeAfter(() => appendFrom());
    grid.push(row);
    return buildGrid();
  }
  return iterator.closeAfter(() => buildGrid());
}

export function leftmost(root: TreeNode): number {
  function leftmostStep(depth: number, node: TreeNode): number {
    const nextDepth = depth + node.key;
    const nextNode = node.left;
    if (!nextNode) return nextDepth;
    return leftmostStep(nextDepth, nextNode);
  }
  return leftmostStep(0, root);
}

export function rotate<T>(head: ListNode<T> | null, by: number): ListNode<T> | null {
  if (!head || !head.next) return head;
  function countNodes(
    last: ListNode<T>,
    length: number
  ): { last: ListNode<T>; length: number } {
    if (!last.next) return { last, length };
    return countNodes(last.next, length + 1);
  }
  const { last, length } = countNodes(head, 1);
  last.next = head;
  function computeCut(i: number, cut: ListNode<T>): ListNode<T> {
    if (i < length - (by % length)) {
      return computeCut(i + 1, cut.next!);
    }
    return cut;
  }
  const cut = computeCut(1, head);
  const start = cut.next;
  cut.next = null;
  return start;
}

export function digits(n: number): string {
  function buildOutput(
    remaining: number,
    out: string
  ): { n: number; digit: number; out: string } {
    const digit = remaining % 2;
    const nextOut = digit + out;
    const nextRemaining = Math.floor(remaining / 2);
    if (nextRemaining > 0) return buildOutput(nextRemaining, nextOut);
    return { n: nextRemaining, digit, out: nextOut };
  }
  const { n: finalN, digit, out } = buildOutput(n, '');
  console.log(digit);
  console.log(finalN);
  return out;
}

export function evens(wide: boolean): number {
  let pool;
  if (wide) pool = range(9);
  else pool = range(3);
  const knownPool = pool;
  function countFrom(i: number, count: number): number {
    if (i < knownPool.length) return countFrom(i + 2, count + 1);
    return count;
  }
  return countFrom(0, 0);
}

export class Trie {
  private readonly children = new Map<string, Trie>();
  private isWord = false;

  add(word: string): void {
    const initialNode: Trie = this;
    const letters = [...word];
    function addFrom(i: number, node: Trie): Trie {
      if (i >= letters.length) return node;
      const letter = letters[i]!;
      let child = node.children.get(letter);
      if (!child) node.children.set(letter, (child = new Trie()));
      return addFrom(i + 1, child);
    }
    const node = addFrom(0, initialNode);
    node.isWord = true;
  }

  has(word: string): boolean {
    const initialNode: Trie | undefined = this;
    const letters = [...word];
    function hasFrom(i: number, node: Trie): boolean {
      if (i >= letters.length) return node.isWord;
      const letter = letters[i]!;
      const nextNode = node.children.get(letter);
      if (nextNode === undefined) return false;
      return hasFrom(i + 1, nextNode);
    }
    return hasFrom(0, initialNode);
  }

  static of(...words: string[]) {
    const trie = new Trie();
    words.forEach((word, index) => {
      function collectChunks(end: number): void {
        if (end <= word.length) {
          trie.add(word.slice(0, end));
          return collectChunks(end + 1);
        }
      }
      collectChunks(index);
    });
    return trie;
  }
}

export function parse(lines: string[], fallback: { value: number } | null): any[] {
  const values: unknown[] = [];
  if (fallback === null) return values;
  const collectValues = (i: number): ReturnType<typeof parse> => {
    if (i >= lines.length) return values;
    const line = lines[i]!;
    try {
      // @ts-expect-error: a string is not a number
      values.push(Math.abs(line));
    } catch {
      lines.forEach(() => values.push(fallback.value));
    }
    return collectValues(i + 1);
  };
  return collectValues(0);
}

export function walk(moves: ('up' | 'down')[]): boolean {
  const initialHeight: number = 0;
  if (moves.length > 0) {
    function walkFrom(i: number, height: number): boolean {
      if (i >= moves.length) return height > 0;
      const move = moves[i]!;
      let step: number;
      switch (move) {
        case 'up':
          step = 1;
          break;
        case 'down':
          step = -1;
          break;
      }
      return walkFrom(i + 1, height + step);
    }
    return walkFrom(0, initialHeight);
  }
  return initialHeight === 1;
}

export function commonest(counts: { [word: string]: number }) {
  const entries = Object.entries(counts);
  function commonestFrom(i: number, top: string | undefined, most: number) {
    if (i >= entries.length) return top;
    const [word, count] = entries[i]!;
    if (count > most) return commonestFrom(i + 1, word, count);
    return commonestFrom(i + 1, top, most);
  }
  return commonestFrom(0, undefined, 0);
}

console.log(walk(['up', 'down', 'up']), commonest({ a: 1, b: 2 }));
console.log(countWords('a b'), distance(3, [2, 1]), chunks([1, 2, 3], 2), zigzag(4), identity(2));
console.log(leftmost(new TreeNode(4)), rotate(chain(1, 2, 3), 1), digits(6), evens(true));
console.log(Trie.of('ab', 'cd').has('c'), parse(['-1'], { value: 0 }));

export function bounce(steps: number): number {
  function bounceFrom(step: number, direction: 1 | -1, height: number): number {
    if (step < steps) {
      const [nextDirection, nextHeight]: [1 | -1, number] = height === 2 ? [-1, height - 1] : [direction, height + direction];
      console.log(nextDirection === 1);
      return bounceFrom(step + 1, nextDirection, nextHeight);
    }
    return height;
  }
  return bounceFrom(0, 1, 0);
}

console.log(bounce(4));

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
