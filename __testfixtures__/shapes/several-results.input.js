function describe(numbers) {
  let smallest = Infinity;
  let largest = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    if (numbers[i] < smallest) smallest = numbers[i];
    if (numbers[i] > largest) largest = numbers[i];
  }
  console.log("from", smallest);
  console.log("to", largest);
}

describe([4, 1, 9]);
