function merge(left, right) {
  const merged = [];
  let i = 0;
  let j = 0;
  function loop(i, j) {
    if (i < left.length && j < right.length) {
      if (left[i] <= right[j]) merged.push(left[i++]);
      else merged.push(right[j++]);
      return loop(i, j);
    }
    return [...merged, ...left.slice(i), ...right.slice(j)];
  }
  return loop(i, j);
}

console.log(merge([1, 4, 6], [2, 3, 9]), merge([], [1]));
