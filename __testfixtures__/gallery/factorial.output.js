function factorial(n) {
  function loop(n, product) {
    if (n > 1) {
      const nextProduct = product * n;
      return loop(n - 1, nextProduct);
    }
    return product;
  }
  return loop(n, 1);
}

console.log(factorial(0), factorial(5), factorial("4"));
