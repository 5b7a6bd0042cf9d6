function isPrime(n) {
  let divisor = 2;
  function loop(divisor) {
    if (divisor * divisor <= n) {
      if (n % divisor === 0) return false;
      divisor++;
      return loop(divisor);
    }
    return n > 1;
  }
  return loop(divisor);
}

console.log([1, 2, 9, 97].map(isPrime));
