function collatzSteps(n) {
  let steps = 0;
  function loop(n, steps) {
    if (n !== 1) {
      if (n % 2 === 0) {
        n /= 2;
      } else {
        n = 3 * n + 1;
      }
      steps++;
      return loop(n, steps);
    }
    return steps;
  }
  return loop(n, steps);
}

console.log(collatzSteps(1), collatzSteps(27));
