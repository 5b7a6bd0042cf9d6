function factorial(n) {
  function multiply(remaining, product) {
    if (remaining <= 1) return product;
    return multiply(remaining - 1, product * remaining);
  }
  return multiply(n, 1);
}

console.log(factorial(0), factorial(5), factorial("4"));
