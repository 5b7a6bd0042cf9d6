function power(base, exponent) {
  function loop(result, base, exponent) {
    if (exponent > 0) {
      const nextResult = exponent % 2 === 1 ? result * base : result;
      return loop(nextResult, base * base, Math.floor(exponent / 2));
    }
    return result;
  }
  return loop(1, base, exponent);
}

console.log(power(3, 5), power(2, 0));
