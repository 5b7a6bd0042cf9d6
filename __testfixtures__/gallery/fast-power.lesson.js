function power(base, exponent) {
  function multiply(remainingExponent, currentBase, result) {
    if (remainingExponent <= 0) return result;
    if (remainingExponent % 2 === 1) {
      return multiply(
        Math.floor(remainingExponent / 2),
        currentBase * currentBase,
        result * currentBase
      );
    }
    return multiply(Math.floor(remainingExponent / 2), currentBase * currentBase, result);
  }
  return multiply(exponent, base, 1);
}

console.log(power(3, 5), power(2, 0));
