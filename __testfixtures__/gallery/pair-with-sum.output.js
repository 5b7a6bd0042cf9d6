function pairWithSum(numbers, target) {
  let i = 0;
  function iLoop(i) {
    if (i < numbers.length) {
      let j = i + 1;
      function jLoop(j) {
        if (j < numbers.length) {
          if (numbers[i] + numbers[j] === target) return [i, j];
          j++;
          return jLoop(j);
        }
        i++;
        return iLoop(i);
      }
      return jLoop(j);
    }
    return null;
  }
  return iLoop(i);
}

console.log(pairWithSum([2, 7, 11, 4], 11), pairWithSum([1, 2], 9));
