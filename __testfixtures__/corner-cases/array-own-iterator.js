function f() {
  const a = [1, 2];
  const { iterator } = Symbol;
  a[iterator] = function* () {
    yield 9;
  };
  for (const x of a) console.log(x);
}
f();
