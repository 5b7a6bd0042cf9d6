function find(sorted, wanted) {
  function search(low, high) {
    if (low > high) return -1;
    const mid = (low + high) >> 1;
    if (sorted[mid] === wanted) return mid;
    if (sorted[mid] < wanted) return search(mid + 1, high);
    return search(low, mid - 1);
  }
  return search(0, sorted.length - 1);
}

console.log([0, 1, 4, 7, 9].map((wanted) => find([1, 3, 4, 7], wanted)));
