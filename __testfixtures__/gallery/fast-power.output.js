function power(base, exponent) {
  function multiply(result, factor, exp) {
    if (exp > 0) {
      const nextResult = exp % 2 === 1 ? result * factor : result;
      return multiply(nextResult, factor * factor, Math.floor(exp / 2));
    }
    return result;
  }
  return multiply(1, base, exponent);
}

console.log(power(3, 5), power(2, 0));
