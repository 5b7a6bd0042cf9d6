import { chain, ListNode, range, TreeNode } from './nodes.ts';

type Cell = [row: number, column: number];
const STEPS = [[0, 1], [1, 0]] as const;

enum State {
  Outside,
  Inside,
}

export const countWords = (text: string) => {
  let state = State.Outside;
  let words = 0;
  for (const letter of text) {
    switch (state) {
      case State.Outside:
        if (letter !== ' ') {
          state = State.Inside;
          words++;
        }
        break;
      case State.Inside:
        if (letter === ' ') state = State.Outside;
    }
  }
  return state === State.Inside ? words : -words;
};

export function distance(size: number, goal: Cell): number | undefined {
  let frontier: Cell[] = [[0, 0]];
  for (let steps = 0; frontier.length > 0; steps++) {
    const next: Cell[] = [];
    for (const [row, column] of frontier) {
      if (row === goal[0] && column === goal[1]) return steps;
      for (const [down, right] of STEPS) {
        if (row + down < size && column + right < size) next.push([row + down, column + right]);
      }
    }
    frontier = next;
  }
  return undefined;
}

export function chunks<T>(items: T[], size: number): T[][] {
  const all: T[][] = [];
  let chunk: T[] = [];
  for (const item of items) {
    chunk.push(item);
    if (chunk.length === size) {
      all.push(chunk);
      chunk = [];
    }
  }
  return chunk.length > 0 ? [...all, chunk] : all;
}

export function zigzag(length: number): number[] {
  let direction: 1 | -1 = 1;
  let height = 0;
  const heights: number[] = [];
  while (heights.length < length) {
    if (height === 2) {
      direction = -1;
      height--;
    } else if (height === 0) {
      direction = 1;
      height++;
    } else height += direction;
    heights.push(height * direction);
    console.log(direction === 1 ? 'up' : 'down', height, heights.length, heights.join(', '));
  }
  return heights;
}

export function identity(size: number) {
  const grid: number[][] = [];
  for (const i of range(size)) {
    const row = [];
    for (const j of range(size)) row.push(Math.max(i, j) === i ? i : j);
    grid.push(row);
  }
  return grid;
}

export function leftmost(root: TreeNode): number {
  let node: TreeNode | undefined = root;
  let depth = 0;
  while (true) {
    depth += node.key;
    node = node.left;
    if (!node) break;
  }
  return depth;
}

export function rotate<T>(head: ListNode<T> | null, by: number): ListNode<T> | null {
  if (!head || !head.next) return head;
  let last = head;
  let length = 1;
  while (last.next) {
    last = last.next;
    length++;
  }
  last.next = head;
  let cut: ListNode<T> = head;
  for (let i = 1; i < length - (by % length); i++) cut = cut.next!;
  const start = cut.next;
  cut.next = null;
  return start;
}

export function digits(n: number): string {
  let digit: number;
  let out = '';
  do {
    digit = n % 2;
    out = digit + out;
    n = Math.floor(n / 2);
  } while (n > 0);
  console.log(digit);
  console.log(n);
  return out;
}

export function evens(wide: boolean): number {
  let pool;
  if (wide) pool = range(9);
  else pool = range(3);
  let count = 0;
  for (let i = 0; i < pool.length; i += 2) count++;
  return count;
}

export class Trie {
  private readonly children = new Map<string, Trie>();
  private isWord = false;

  add(word: string): void {
    let node: Trie = this;
    for (const letter of word) {
      let child = node.children.get(letter);
      if (!child) node.children.set(letter, (child = new Trie()));
      node = child;
    }
    node.isWord = true;
  }

  has(word: string): boolean {
    let node: Trie | undefined = this;
    for (const letter of word) {
      node = node.children.get(letter);
      if (node === undefined) return false;
    }
    return node.isWord;
  }

  static of(...words: string[]) {
    const trie = new Trie();
    words.forEach((word, index) => {
      for (let end = index; end <= word.length; end++) trie.add(word.slice(0, end));
    });
    return trie;
  }
}

export function parse(lines: string[], fallback: { value: number } | null): any[] {
  const values: unknown[] = [];
  if (fallback === null) return values;
  for (const line of lines) {
    try {
      // @ts-expect-error: a string is not a number
      values.push(Math.abs(line));
    } catch {
      lines.forEach(() => values.push(fallback.value));
    }
  }
  return values;
}

export function walk(moves: ('up' | 'down')[]): boolean {
  let height = 0;
  if (moves.length > 0) {
    for (const move of moves) {
      let step: number;
      switch (move) {
        case 'up':
          step = 1;
          break;
        case 'down':
          step = -1;
          break;
      }
      height += step;
    }
    return height > 0;
  }
  return height === 1;
}

export function commonest(counts: { [word: string]: number }) {
  let top;
  let most = 0;
  for (const [word, count] of Object.entries(counts)) {
    if (count > most) [top, most] = [word, count];
  }
  return top;
}

console.log(walk(['up', 'down', 'up']), commonest({ a: 1, b: 2 }));
console.log(countWords('a b'), distance(3, [2, 1]), chunks([1, 2, 3], 2), zigzag(4), identity(2));
console.log(leftmost(new TreeNode(4)), rotate(chain(1, 2, 3), 1), digits(6), evens(true));
console.log(Trie.of('ab', 'cd').has('c'), parse(['-1'], { value: 0 }));

export function bounce(steps: number): number {
  let direction: 1 | -1 = 1;
  let height = 0;
  for (let step = 0; step < steps; step++) {
    if (height === 2) {
      direction = -1;
      height--;
    } else {
      height += direction;
    }
    console.log(direction === 1);
  }
  return height;
}

console.log(bounce(4));
