function f() {
  const a = [1];
  a.constructor = {
    [Symbol.species]: function () {
      return new Set([5]);
    },
  };
  for (const x of a.map((v) => v)) console.log(x);
}
f();
