function power(base, exponent) {
  let result = 1;
  function loop(base, exponent, result) {
    if (exponent > 0) {
      if (exponent % 2 === 1) result *= base;
      base *= base;
      exponent = Math.floor(exponent / 2);
      return loop(base, exponent, result);
    }
    return result;
  }
  return loop(base, exponent, result);
}

console.log(power(3, 5), power(2, 0));
