function largest(...numbers) {
  function findBest(i, best) {
    if (i >= numbers.length) return best;
    const number = numbers[i];
    return findBest(i + 1, number > best ? number : best);
  }
  return findBest(0, -Infinity);
}

console.log(largest(3, 9, 2), largest());
