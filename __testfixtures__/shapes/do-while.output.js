function digitsOf(n) {
  function loop(n, count) {
    const nextN = Math.floor(n / 10);
    const nextCount = count + 1;
    if (nextN > 0) return loop(nextN, nextCount);
    return nextCount;
  }
  return loop(n, 0);
}

console.log(digitsOf(0), digitsOf(12345));
