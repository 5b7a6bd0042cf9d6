import { chain, Light, LIMIT, ListNode, range, TreeNode, type Graph, type Link } from './nodes.ts';

export class Queue<T> {
  constructor(private head: Link<T>) {}

  last(): T | undefined {
    if (!this.head) return undefined;
    function loop(node: NonNullable<Link<T>>): T | undefined {
      if (node.next) return loop(node.next);
      return node.value;
    }
    return loop(this.head);
  }

  countAfterSecond(): number {
    const initialNode = this.head?.next;
    if (!initialNode) return 0;
    const loop = (count: number, node: ReturnType<() => typeof initialNode>): number => {
      if (node) return loop(count + (this.head ? 1 : 0), node.next);
      return count;
    };
    return loop(0, initialNode);
  }
}

export function find<T>(head: ListNode<T>, wanted: T): ListNode<T> | null {
  function loop(node: ListNode<T> | null): ListNode<T> | null {
    if (node && node.value !== wanted) return loop(node.next);
    return node;
  }
  return loop(head.next);
}

export function tail<T>(head: ListNode<T>): T {
  const initialNode = head.next;
  if (initialNode === null) return head.value;
  function loop(node: NonNullable<typeof initialNode>): T {
    if (node.next !== null) return loop(node.next);
    return node.value;
  }
  return loop(initialNode);
}

export function merge(a: ListNode<number> | null, b: ListNode<number> | null) {
  const start = new ListNode(0);
  const initialEnd = start;
  function loop(
    a: ListNode<number> | null,
    b: ListNode<number> | null,
    end: typeof initialEnd
  ) {
    if (a && b) {
      if (a.value < b.value) {
        end.next = a;
        return loop(a.next, b, end.next);
      }
      end.next = b;
      return loop(a, b.next, end.next);
    }
    end.next = a ?? b;
    return start.next;
  }
  return loop(a, b, initialEnd);
}

export function insert(root: TreeNode | undefined, key: number): TreeNode {
  if (!root) return new TreeNode(key);
  const loop = (node: TreeNode | undefined, parent: TreeNode | undefined): TreeNode => {
    if (node) {
      return loop(key < node.key ? node.left : node.right, node);
    }
    if (key < parent!.key) parent!.left = new TreeNode(key);
    else parent!.right = new TreeNode(key);
    return root;
  };
  return loop(root, undefined);
}

export function inOrder(root: TreeNode | undefined): number[] {
  const keys: TreeNode['key'][] = [];
  const stack: TreeNode[] = [];
  function nodeLoop(node: TreeNode | undefined): number[] {
    if (node || stack.length > 0) {
      function secondLoop(node: TreeNode | undefined): void {
        if (node) {
          stack.push(node);
          return secondLoop(node.left);
        }
      }
      secondLoop(node);
      const nextNode = stack.pop()!;
      keys.push(nextNode.key);
      return nodeLoop(nextNode.right);
    }
    return keys;
  }
  return nodeLoop(root);
}

export function reachable(graph: Graph, start: string): string[] {
  const seen = new Set([start]);
  const queue = [start];
  function queueLoop(): string[] {
    if (queue.length) {
      const nextIterator = iterate(graph.get(queue.shift()!) ?? []);
      function nextLoop(): void {
        const { done, value: next } = nextIterator.next();
        if (!done) {
          if (seen.has(next)) return nextLoop();
          seen.add(next);
          queue.push(next);
          return nextLoop();
        }
      }
      nextIterator.closeAfter(() => nextLoop());
      return queueLoop();
    }
    return [...seen];
  }
  return queueLoop();
}

export function cycle(steps: number) {
  let initialLight = Light.Red;
  let initialLeft = LIMIT;
  const iterator = iterate(range(steps));
  function loop(light: typeof initialLight, left: typeof initialLeft) {
    const { done, value: step } = iterator.next();
    if (!done) {
      return loop(light === Light.Red ? Light.Green : Light.Red, left - step);
    }
    return [light, left];
  }
  return iterator.closeAfter(() => loop(initialLight, initialLeft));
}

export function countFrom(start = range(3).length) {
  function loop(currentStart: typeof start, count: number): number {
    if (currentStart > 0) return loop(currentStart - 1, count + 1);
    return count;
  }
  return loop(start, 0);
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
