function power(base, exponent) {
  function loop(base, exponent, result) {
    if (exponent > 0) {
      const nextResult = exponent % 2 === 1 ? result * base : result;
      return loop(base * base, Math.floor(exponent / 2), nextResult);
    }
    return result;
  }
  return loop(base, exponent, 1);
}

console.log(power(3, 5), power(2, 0));
