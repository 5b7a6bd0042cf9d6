function pairWithSum(numbers, target) {
  function search(i) {
    if (i < numbers.length) {
      function searchPairs(j) {
        if (j < numbers.length) {
          if (numbers[i] + numbers[j] === target) return [i, j];
          return searchPairs(j + 1);
        }
        return search(i + 1);
      }
      return searchPairs(i + 1);
    }
    return null;
  }
  return search(0);
}

console.log(pairWithSum([2, 7, 11, 4], 11), pairWithSum([1, 2], 9));
