function describe(numbers) {
  function findLargest(i, smallest, largest) {
    if (i < numbers.length) {
      const nextSmallest = numbers[i] < smallest ? numbers[i] : smallest;
      const nextLargest = numbers[i] > largest ? numbers[i] : largest;
      return findLargest(i + 1, nextSmallest, nextLargest);
    }
    return { smallest, largest };
  }
  const { smallest, largest } = findLargest(0, Infinity, -Infinity);
  console.log("from", smallest);
  console.log("to", largest);
}

describe([4, 1, 9]);
