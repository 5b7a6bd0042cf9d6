/**
 * Runs inside the sandbox. Which pairs a sort compares shows if the comparator has effects, or is
 * inconsistent as `(a, b) => a > b` is. Below 64 items V8 takes the first run and inserts the rest.
 */
export const GUEST_SORT = String.raw`
function sortShort(items, compare) {
  const precedes = (a, b) => +compare(a, b) < 0;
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
    for (let high = sorted; low < high; ) {
      const middle = (low + high) >> 1;
      if (precedes(item, items[middle])) high = middle;
      else low = middle + 1;
    }
    for (let index = sorted; index > low; index--) items[index] = items[index - 1];
    items[low] = item;
  }
}

function sortAsNode(sort, list, args) {
  if (typeof args[0] !== 'function' || Object(list) !== list) return apply(sort, list, args);
  const { length } = list;
  if (length >= 64) return unlike('sort with a comparator on 64 items or more'), apply(sort, list, args);
  if (!(length >= 2)) return list;
  const items = [];
  let present = 0;
  for (let index = 0; index < length; index++) {
    if (!(index in list)) continue;
    present++;
    const item = list[index];
    if (item !== undefined) items[items.length] = item;
  }
  sortShort(items, args[0]);
  for (let index = 0; index < length; index++) {
    if (index < present) list[index] = items[index];
    else delete list[index];
  }
  return list;
}

const { sort: sortInPlace, toSpliced: copyOfList } = Array.prototype;
intercept(Array.prototype, 'sort', sortAsNode);
intercept(Array.prototype, 'toSorted', (toSorted, list, args) => sortAsNode(sortInPlace, apply(copyOfList, list, []), args));
for (const name of ['sort', 'toSorted']) {
  intercept(getPrototypeOf(Int8Array.prototype), name, (sort, list, args) => {
    if (args[0] !== undefined) unlike(name + ' with a comparator on a typed array');
    return apply(sort, list, args);
  });
}
`;
