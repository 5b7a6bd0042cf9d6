function gcd(a, b) {
  function loop(a, b) {
    if (b !== 0) return loop(b, a % b);
    return a;
  }
  return loop(a, b);
}

console.log(gcd(84, 36), gcd(5, 0));
