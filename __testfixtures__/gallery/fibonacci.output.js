function fibonacci(n) {
  let current = 0;
  let next = 1;
  let i = 0;
  function loop(i, current, next) {
    if (i < n) {
      const sum = current + next;
      current = next;
      next = sum;
      i++;
      return loop(i, current, next);
    }
    return current;
  }
  return loop(i, current, next);
}

console.log(fibonacci(0), fibonacci(10));
