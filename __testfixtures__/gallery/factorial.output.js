function factorial(n) {
  function loop(product, n) {
    if (n > 1) return loop(product * n, n - 1);
    return product;
  }
  return loop(1, n);
}

console.log(factorial(0), factorial(5), factorial("4"));
