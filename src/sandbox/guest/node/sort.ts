// Which pairs a sort compares shows if the comparator has effects, or is inconsistent as
// `(a, b) => a > b` is. Below 64 items V8 takes the first run and inserts the rest.
import { apply, getPrototypeOf, sortInPlace, toSpliced, type Method } from '../built-ins.ts';
import { isObject } from '../coercions.ts';
import { unlike } from '../host.ts';
import { intercept } from '../intercept.ts';

/** It may give any value, which then counts as a number. */
type Comparator = (a: unknown, b: unknown) => string;

intercept(Array.prototype, 'sort', sortAsNode);
intercept(Array.prototype, 'toSorted', (_toSorted, list, args) =>
  sortAsNode(sortInPlace as Method, apply(toSpliced, list, []), args),
);
for (const name of ['sort', 'toSorted']) {
  intercept(getPrototypeOf(Int8Array.prototype) as object, name, (sort, list, args) => {
    if (args[0] !== undefined) unlike(name + ' with a comparator on a typed array');
    return apply(sort, list, args);
  });
}

function sortAsNode(sort: Method, list: unknown, args: unknown[]): unknown {
  if (typeof args[0] !== 'function' || !isObject(list)) return apply(sort, list, args);
  const length = list.length as number;
  if (length >= 64) {
    unlike('sort with a comparator on 64 items or more');
    return apply(sort, list, args);
  }
  if (!(length >= 2)) return list;
  const items: unknown[] = [];
  let present = 0;
  for (let index = 0; index < length; index++) {
    if (!(index in list)) continue;
    present++;
    const item = list[index];
    if (item !== undefined) items[items.length] = item;
  }
  sortShort(items, args[0] as Comparator);
  for (let index = 0; index < length; index++) {
    if (index < present) list[index] = items[index];
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- Holes go to the end.
    else delete list[index];
  }
  return list;
}

function sortShort(items: unknown[], compare: Comparator): void {
  const precedes = (a: unknown, b: unknown): boolean => +compare(a, b) < 0;
  if (items.length < 2) return;
  const descends = precedes(items[1], items[0]);
  let sorted = 2;
  while (sorted < items.length && precedes(items[sorted], items[sorted - 1]) === descends) sorted++;
  for (let low = 0, high = sorted - 1; descends && low < high; low++, high--) {
    const item = items[low];
    items[low] = items[high];
    items[high] = item;
  }
  for (; sorted < items.length; sorted++) {
    const item = items[sorted];
    let low = 0;
    for (let high = sorted; low < high;) {
      const middle = (low + high) >> 1;
      if (precedes(item, items[middle])) high = middle;
      else low = middle + 1;
    }
    for (let index = sorted; index > low; index--) items[index] = items[index - 1];
    items[low] = item;
  }
}
