function f(n, g = () => n) {
  for (var n = 0; n < 3; n++);
  return [n, g()];
}
console.log(f(9));
