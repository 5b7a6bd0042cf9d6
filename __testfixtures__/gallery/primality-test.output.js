function isPrime(n) {
  function loop(divisor) {
    if (divisor * divisor <= n) {
      if (n % divisor === 0) return false;
      return loop(divisor + 1);
    }
    return n > 1;
  }
  return loop(2);
}

console.log([1, 2, 9, 97].map(isPrime));
