function power(base, exponent) {
  function multiply(exp, factor, result) {
    if (exp <= 0) return result;
    if (exp % 2 === 1) {
      return multiply(Math.floor(exp / 2), factor * factor, result * factor);
    }
    return multiply(Math.floor(exp / 2), factor * factor, result);
  }
  return multiply(exponent, base, 1);
}

console.log(power(3, 5), power(2, 0));
