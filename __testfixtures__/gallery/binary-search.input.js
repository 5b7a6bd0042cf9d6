function find(sorted, wanted) {
  let low = 0, high = sorted.length - 1;
  while (low <= high) {
    const mid = (low + high) >> 1;
    if (sorted[mid] === wanted) return mid;
    if (sorted[mid] < wanted) low = mid + 1;
    else high = mid - 1;
  }
  return -1;
}

console.log([0, 1, 4, 7, 9].map((wanted) => find([1, 3, 4, 7], wanted)));
