class Stack extends Array<number> {
  [Symbol.iterator]() { return this.slice().reverse().values(); }
}
function list(xs: number[]): string {
  let s = '';
  for (const x of xs) s += x;
  return s;
}
const stack = new Stack();
stack.push(1, 2, 3);
console.log(list(stack));
