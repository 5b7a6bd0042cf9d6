function collatzSteps(n) {
  function loop(n, steps) {
    if (n !== 1) {
      return loop(n % 2 === 0 ? n / 2 : 3 * n + 1, steps + 1);
    }
    return steps;
  }
  return loop(n, 0);
}

console.log(collatzSteps(1), collatzSteps(27));
