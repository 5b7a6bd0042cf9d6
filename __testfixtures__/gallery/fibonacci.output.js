function fibonacci(n) {
  function loop(i, current, next) {
    if (i < n) {
      const sum = current + next;
      return loop(i + 1, next, sum);
    }
    return current;
  }
  return loop(0, 0, 1);
}

console.log(fibonacci(0), fibonacci(10));
