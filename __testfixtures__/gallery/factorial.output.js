function factorial(n) {
  let product = 1;
  function loop(n, product) {
    if (n > 1) {
      product *= n;
      n--;
      return loop(n, product);
    }
    return product;
  }
  return loop(n, product);
}

console.log(factorial(0), factorial(5), factorial("4"));
