function factorial(n) {
  function multiply(product, remaining) {
    if (remaining > 1) {
      return multiply(product * remaining, remaining - 1);
    }
    return product;
  }
  return multiply(1, n);
}

console.log(factorial(0), factorial(5), factorial("4"));
