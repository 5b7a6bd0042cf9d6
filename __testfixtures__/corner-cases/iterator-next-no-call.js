function f(it) {
  for (const x of it) console.log(x);
}
let n = 0;
const next = () => ({ done: n++ > 1, value: n });
Object.setPrototypeOf(next, null);
f({ [Symbol.iterator]: () => ({ next }) });
