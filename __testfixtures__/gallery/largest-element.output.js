function largest(...numbers) {
  function loop(index, best) {
    if (index < numbers.length) {
      const number = numbers[index];
      return loop(index + 1, number > best ? number : best);
    }
    return best;
  }
  return loop(0, -Infinity);
}

console.log(largest(3, 9, 2), largest());
