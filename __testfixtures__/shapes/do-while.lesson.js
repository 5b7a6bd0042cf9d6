function digitsOf(n) {
  function countDigits(remaining, count) {
    const nextRemaining = Math.floor(remaining / 10);
    if (nextRemaining <= 0) return count + 1;
    return countDigits(nextRemaining, count + 1);
  }
  return countDigits(n, 0);
}

console.log(digitsOf(0), digitsOf(12345));
