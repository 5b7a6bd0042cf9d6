function fibonacci(n) {
  function fib(i, current, next) {
    if (i >= n) return current;
    const sum = current + next;
    return fib(i + 1, next, sum);
  }
  return fib(0, 0, 1);
}

console.log(fibonacci(0), fibonacci(10));
