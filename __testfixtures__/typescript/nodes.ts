export class ListNode<T> {
  next: ListNode<T> | null = null;
  constructor(public value: T) {}
}

export class TreeNode {
  left?: TreeNode;
  right?: TreeNode;
  constructor(public key: number) {}
}

export type Link<T> = ListNode<T> | null;
export type Shape = { kind: 'circle'; radius: number } | { kind: 'path'; points: number[] };
export type Graph = Map<string, string[]>;

export enum Light {
  Red,
  Green,
  Amber,
}

export const LIMIT = 3;

export function chain<T>(...values: T[]): ListNode<T> | null {
  return values.reduceRight<ListNode<T> | null>(
    (next, value) => Object.assign(new ListNode(value), { next }),
    null,
  );
}

export function range(length: number) {
  return Array.from({ length }, (_, index) => index);
}
