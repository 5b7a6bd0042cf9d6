function digitsOf(n) {
  let count = 0;
  function loop(n, count) {
    n = Math.floor(n / 10);
    count++;
    if (n > 0) return loop(n, count);
    return count;
  }
  return loop(n, count);
}

console.log(digitsOf(0), digitsOf(12345));
