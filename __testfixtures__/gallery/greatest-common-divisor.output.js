function gcd(a, b) {
  function gcdStep(x, y) {
    if (y === 0) return x;
    return gcdStep(y, x % y);
  }
  return gcdStep(a, b);
}

console.log(gcd(84, 36), gcd(5, 0));
