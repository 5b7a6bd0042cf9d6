function collatzSteps(n) {
  function countSteps(current, steps) {
    if (current === 1) return steps;
    if (current % 2 === 0) {
      return countSteps(current / 2, steps + 1);
    }
    return countSteps(3 * current + 1, steps + 1);
  }
  return countSteps(n, 0);
}

console.log(collatzSteps(1), collatzSteps(27));
