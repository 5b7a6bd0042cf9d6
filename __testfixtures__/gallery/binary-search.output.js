function find(sorted, wanted) {
  function loop(low, high) {
    if (low <= high) {
      const mid = (low + high) >> 1;
      if (sorted[mid] === wanted) return mid;
      if (sorted[mid] < wanted) return loop(mid + 1, high);
      return loop(low, mid - 1);
    }
    return -1;
  }
  return loop(0, sorted.length - 1);
}

console.log([0, 1, 4, 7, 9].map((wanted) => find([1, 3, 4, 7], wanted)));
