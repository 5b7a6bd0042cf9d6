function f() {
  const p = new Proxy({ a: 1 }, { has: () => false });
  for (const k in p) console.log(k);
  console.log('end');
}
f();
