class R extends Array {
  *[Symbol.iterator]() {
    yield 9;
  }
}
function f() {
  const a = [1, 2];
  Object.setPrototypeOf(a, R.prototype);
  for (const x of a) console.log(x);
}
f();
