function describe(numbers) {
  let smallest = Infinity;
  let largest = -Infinity;
  let i = 0;
  function loop(i, smallest, largest) {
    if (i < numbers.length) {
      if (numbers[i] < smallest) smallest = numbers[i];
      if (numbers[i] > largest) largest = numbers[i];
      i++;
      return loop(i, smallest, largest);
    }
    return { smallest, largest };
  }
  ({ smallest, largest } = loop(i, smallest, largest));
  console.log("from", smallest);
  console.log("to", largest);
}

describe([4, 1, 9]);
