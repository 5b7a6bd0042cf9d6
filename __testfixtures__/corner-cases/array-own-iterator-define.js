function f() {
  const a = [1, 2];
  Object.assign(a, {
    *[Symbol.iterator]() {
      yield 9;
    },
  });
  for (const x of a) console.log(x);
}
f();
