function merge(left, right) {
  function mergeFrom(i, j, merged) {
    if (i >= left.length || j >= right.length) {
      return [...merged, ...left.slice(i), ...right.slice(j)];
    }
    if (left[i] <= right[j]) {
      return mergeFrom(i + 1, j, [...merged, left[i]]);
    }
    return mergeFrom(i, j + 1, [...merged, right[j]]);
  }
  return mergeFrom(0, 0, []);
}

console.log(merge([1, 4, 6], [2, 3, 9]), merge([], [1]));
