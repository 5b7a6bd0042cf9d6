function f() {
  for (const c of 'a-b'.split({ [Symbol.split]: () => new Set([1]) })) console.log(c);
  console.log('end');
}
f();
