globalThis.Number = () => 7;
function f() {
  let s = '1';
  for (let i = 0; i < 1; i++) s++;
  return s;
}
console.log(f());
