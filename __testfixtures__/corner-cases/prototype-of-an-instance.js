Object.getPrototypeOf([][Symbol.iterator]()).next = () => ({ done: true });
function count() {
  let n = 0;
  for (const each of [1, 2]) n += 1;
  return n;
}
console.log(count());
