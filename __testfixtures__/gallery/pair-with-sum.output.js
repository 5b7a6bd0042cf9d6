function pairWithSum(numbers, target) {
  function search(i) {
    if (i < numbers.length) {
      function searchNumber(j) {
        if (j < numbers.length) {
          if (numbers[i] + numbers[j] === target) return [i, j];
          return searchNumber(j + 1);
        }
        return search(i + 1);
      }
      return searchNumber(i + 1);
    }
    return null;
  }
  return search(0);
}

console.log(pairWithSum([2, 7, 11, 4], 11), pairWithSum([1, 2], 9));
