function isPrime(n) {
  function isPrimeFrom(divisor) {
    if (divisor * divisor <= n) {
      if (n % divisor === 0) return false;
      return isPrimeFrom(divisor + 1);
    }
    return n > 1;
  }
  return isPrimeFrom(2);
}

console.log([1, 2, 9, 97].map(isPrime));
