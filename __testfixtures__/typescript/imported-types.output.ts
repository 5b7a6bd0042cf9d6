import { chain, Light, LIMIT, ListNode, range, TreeNode, type Graph, type Link } from './nodes.ts';

export class Queue<T> {
  constructor(private head: Link<T>) {}

  last(): T | undefined {
    if (!this.head) return undefined;
    function findLast(node: NonNullable<Link<T>>): T | undefined {
      if (!node.next) return node.value;
      return findLast(node.next);
    }
    return findLast(this.head);
  }

  countAfterSecond(): number {
    const initialNode = this.head?.next;
    if (!initialNode) return 0;
    const countNodes = (count: number, node: ReturnType<() => typeof initialNode>): number => {
      if (!node) return count;
      return countNodes(count + (this.head ? 1 : 0), node.next);
    };
    return countNodes(0, initialNode);
  }
}

export function find<T>(head: ListNode<T>, wanted: T): ListNode<T> | null {
  function walk(node: ListNode<T> | null): ListNode<T> | null {
    if (!node || node.value === wanted) return node;
    return walk(node.next);
  }
  return walk(head.next);
}

export function tail<T>(head: ListNode<T>): T {
  const initialNode = head.next;
  if (initialNode === null) return head.value;
  function findLast(node: NonNullable<typeof initialNode>): T {
    if (node.next === null) return node.value;
    return findLast(node.next);
  }
  return findLast(initialNode);
}

export function merge(a: ListNode<number> | null, b: ListNode<number> | null) {
  const start = new ListNode(0);
  const initialEnd = start;
  function advance(
    x: ListNode<number> | null,
    y: ListNode<number> | null,
    end: typeof initialEnd
  ) {
    if (!x || !y) {
      end.next = x ?? y;
      return start.next;
    }
    if (x.value < y.value) {
      end.next = x;
      return advance(x.next, y, end.next);
    }
    end.next = y;
    return advance(x, y.next, end.next);
  }
  return advance(a, b, initialEnd);
}

export function insert(root: TreeNode | undefined, key: number): TreeNode {
  if (!root) return new TreeNode(key);
  const insertFrom = (node: TreeNode | undefined, parent: TreeNode | undefined): TreeNode => {
    if (!node) {
      if (key < parent!.key) parent!.left = new TreeNode(key);
      else parent!.right = new TreeNode(key);
      return root;
    }
    return insertFrom(key < node.key ? node.left : node.right, node);
  };
  return insertFrom(root, undefined);
}

export function inOrder(root: TreeNode | undefined): number[] {
  const keys: TreeNode['key'][] = [];
  const stack: TreeNode[] = [];
  function popStack(node: TreeNode | undefined): number[] {
    if (!node && stack.length === 0) return keys;
    function buildStack(current: TreeNode | undefined): void {
      if (!current) return;
      stack.push(current);
      return buildStack(current.left);
    }
    buildStack(node);
    const nextNode = stack.pop()!;
    keys.push(nextNode.key);
    return popStack(nextNode.right);
  }
  return popStack(root);
}

export function reachable(graph: Graph, start: string): string[] {
  const seen = new Set([start]);
  const queue = [start];
  function drainQueue(): string[] {
    if (queue.length === 0) return [...seen];
    const nextIterator = iterate(graph.get(queue.shift()!) ?? []);
    function buildSeen(): void {
      const { done, value: next } = nextIterator.next();
      if (done) return;
      if (seen.has(next)) return buildSeen();
      seen.add(next);
      queue.push(next);
      return buildSeen();
    }
    nextIterator.closeAfter(() => buildSeen());
    return drainQueue();
  }
  return drainQueue();
}

export function cycle(steps: number) {
  let initialLight = Light.Red;
  let initialLeft = LIMIT;
  const iterator = iterate(range(steps));
  function cycleFrom(light: typeof initialLight, left: typeof initialLeft) {
    const { done, value: step } = iterator.next();
    if (done) return [light, left];
    return cycleFrom(light === Light.Red ? Light.Green : Light.Red, left - step);
  }
  return iterator.closeAfter(() => cycleFrom(initialLight, initialLeft));
}

export function countFrom(start = range(3).length) {
  function countStart(left: typeof start, count: number): number {
    if (left > 0) {
      return countStart(left - 1, count + 1);
    }
    return count;
  }
  return countStart(start, 0);
}

console.log(countFrom());
const numbers = chain(1, 3, 5)!;
console.log(new Queue(numbers).last(), new Queue(numbers).countAfterSecond(), find(numbers, 5), tail(numbers));
console.log(merge(numbers, chain(2, 4)), inOrder([2, 1, 3].reduce(insert, undefined)), cycle(3));
console.log(reachable(new Map([['a', ['b', 'c']]]), 'a'));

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
