import { chain, Light, LIMIT, ListNode, range, TreeNode, type Graph, type Link } from './nodes.ts';

export class Queue<T> {
  constructor(private head: Link<T>) {}

  last(): T | undefined {
    if (!this.head) return undefined;
    let node = this.head;
    while (node.next) node = node.next;
    return node.value;
  }

  countAfterSecond(): number {
    let node = this.head?.next;
    if (!node) return 0;
    let count = 0;
    while (node) {
      count += this.head ? 1 : 0;
      node = node.next;
    }
    return count;
  }
}

export function find<T>(head: ListNode<T>, wanted: T): ListNode<T> | null {
  let node: ListNode<T> | null = head.next;
  while (node && node.value !== wanted) node = node.next;
  return node;
}

export function tail<T>(head: ListNode<T>): T {
  let node = head.next;
  if (node === null) return head.value;
  while (node.next !== null) node = node.next;
  return node.value;
}

export function merge(a: ListNode<number> | null, b: ListNode<number> | null) {
  const start = new ListNode(0);
  let end = start;
  while (a && b) {
    if (a.value < b.value) {
      end.next = a;
      a = a.next;
    } else {
      end.next = b;
      b = b.next;
    }
    end = end.next;
  }
  end.next = a ?? b;
  return start.next;
}

export function insert(root: TreeNode | undefined, key: number): TreeNode {
  if (!root) return new TreeNode(key);
  let node: TreeNode | undefined = root;
  let parent;
  while (node) {
    parent = node;
    node = key < node.key ? node.left : node.right;
  }
  if (key < parent!.key) parent!.left = new TreeNode(key);
  else parent!.right = new TreeNode(key);
  return root;
}

export function inOrder(root: TreeNode | undefined): number[] {
  const keys = [];
  const stack: TreeNode[] = [];
  let node = root;
  while (node || stack.length > 0) {
    while (node) {
      stack.push(node);
      node = node.left;
    }
    node = stack.pop()!;
    keys.push(node.key);
    node = node.right;
  }
  return keys;
}

export function reachable(graph: Graph, start: string): string[] {
  const seen = new Set([start]);
  const queue = [start];
  while (queue.length) {
    for (const next of graph.get(queue.shift()!) ?? []) {
      if (seen.has(next)) continue;
      seen.add(next);
      queue.push(next);
    }
  }
  return [...seen];
}

export function cycle(steps: number) {
  let light = Light.Red;
  let left = LIMIT;
  for (const step of range(steps)) {
    light = light === Light.Red ? Light.Green : Light.Red;
    left -= step;
  }
  return [light, left];
}

export function countFrom(start = range(3).length) {
  let count = 0;
  while (start > 0) {
    start = start - 1;
    count++;
  }
  return count;
}

console.log(countFrom());
const numbers = chain(1, 3, 5)!;
console.log(new Queue(numbers).last(), new Queue(numbers).countAfterSecond(), find(numbers, 5), tail(numbers));
console.log(merge(numbers, chain(2, 4)), inOrder([2, 1, 3].reduce(insert, undefined)), cycle(3));
console.log(reachable(new Map([['a', ['b', 'c']]]), 'a'));
