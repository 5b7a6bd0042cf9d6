function pairWithSum(numbers, target) {
  function iLoop(i) {
    if (i < numbers.length) {
      function jLoop(j) {
        if (j < numbers.length) {
          if (numbers[i] + numbers[j] === target) return [i, j];
          return jLoop(j + 1);
        }
        return iLoop(i + 1);
      }
      return jLoop(i + 1);
    }
    return null;
  }
  return iLoop(0);
}

console.log(pairWithSum([2, 7, 11, 4], 11), pairWithSum([1, 2], 9));
