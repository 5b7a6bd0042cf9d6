function fibonacci(n) {
  function fib(i, current, next) {
    if (i < n) {
      const sum = current + next;
      return fib(i + 1, next, sum);
    }
    return current;
  }
  return fib(0, 0, 1);
}

console.log(fibonacci(0), fibonacci(10));
