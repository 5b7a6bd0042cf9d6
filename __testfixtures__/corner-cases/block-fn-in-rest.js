function f() {
  const h = () => typeof g;
  for (let k = 0; k < 1; k++) if (k > 3) return;
  {
    function g() {}
  }
  return h();
}
console.log(f());
