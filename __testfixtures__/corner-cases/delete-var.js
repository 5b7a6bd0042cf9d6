function f() {
  let r;
  var x = 1;
  for (let i = 0; i < 1; i++) {
    x = 2;
    r = delete x;
  }
  return r;
}
console.log(f());
