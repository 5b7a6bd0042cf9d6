function pairWithSum(numbers, target) {
  for (let i = 0; i < numbers.length; i++) {
    for (let j = i + 1; j < numbers.length; j++) {
      if (numbers[i] + numbers[j] === target) return [i, j];
    }
  }
  return null;
}

console.log(pairWithSum([2, 7, 11, 4], 11), pairWithSum([1, 2], 9));
