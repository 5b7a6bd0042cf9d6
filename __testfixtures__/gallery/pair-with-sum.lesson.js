function pairWithSum(numbers, target) {
  function searchPairs(i, j) {
    if (j >= numbers.length) return null;
    if (numbers[i] + numbers[j] === target) return [i, j];
    return searchPairs(i, j + 1);
  }

  function search(i) {
    if (i >= numbers.length) return null;
    const found = searchPairs(i, i + 1);
    if (found) return found;
    return search(i + 1);
  }

  return search(0);
}

console.log(pairWithSum([2, 7, 11, 4], 11), pairWithSum([1, 2], 9));
