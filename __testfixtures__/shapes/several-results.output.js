function describe(numbers) {
  function loop(i, smallest, largest) {
    if (i < numbers.length) {
      const nextSmallest = numbers[i] < smallest ? numbers[i] : smallest;
      return loop(i + 1, nextSmallest, numbers[i] > largest ? numbers[i] : largest);
    }
    return { smallest, largest };
  }
  const { smallest, largest } = loop(0, Infinity, -Infinity);
  console.log("from", smallest);
  console.log("to", largest);
}

describe([4, 1, 9]);
