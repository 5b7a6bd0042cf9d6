function merge(left, right) {
  const merged = [];
  function mergeFrom(i, j) {
    if (i < left.length && j < right.length) {
      if (left[i] <= right[j]) {
        merged.push(left[i]);
        return mergeFrom(i + 1, j);
      }
      merged.push(right[j]);
      return mergeFrom(i, j + 1);
    }
    return [...merged, ...left.slice(i), ...right.slice(j)];
  }
  return mergeFrom(0, 0);
}

console.log(merge([1, 4, 6], [2, 3, 9]), merge([], [1]));
