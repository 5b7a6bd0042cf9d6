function fibonacci(n) {
  let current = 0;
  let next = 1;
  for (let i = 0; i < n; i++) {
    const sum = current + next;
    current = next;
    next = sum;
  }
  return current;
}

console.log(fibonacci(0), fibonacci(10));
