function f() {
  const s = new Set([1, 2]);
  s.values = [3];
  for (const x of s) console.log(x);
}
f();
