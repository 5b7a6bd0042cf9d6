function power(base, exponent) {
  function multiply(result, currentBase, remainingExponent) {
    if (remainingExponent > 0) {
      const nextResult = remainingExponent % 2 === 1 ? result * currentBase : result;
      return multiply(
        nextResult,
        currentBase * currentBase,
        Math.floor(remainingExponent / 2)
      );
    }
    return result;
  }
  return multiply(1, base, exponent);
}

console.log(power(3, 5), power(2, 0));
