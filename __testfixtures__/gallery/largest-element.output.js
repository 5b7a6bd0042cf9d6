function largest(...numbers) {
  let best = -Infinity;
  let index = 0;
  function loop(index, best) {
    if (index < numbers.length) {
      const number = numbers[index];
      if (number > best) best = number;
      index = index + 1;
      return loop(index, best);
    }
    return best;
  }
  return loop(index, best);
}

console.log(largest(3, 9, 2), largest());
