function f(n) {
  for (let k = 0; k < 2; k++) {
    Math.random(n);
    n++;
  }
  return n;
}
console.log(f(1n));
