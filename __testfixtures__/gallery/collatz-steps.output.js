function collatzSteps(n) {
  function countSteps(current, steps) {
    if (current === 1) return steps;
    const next = current % 2 === 0 ? current / 2 : 3 * current + 1;
    return countSteps(next, steps + 1);
  }
  return countSteps(n, 0);
}

console.log(collatzSteps(1), collatzSteps(27));
