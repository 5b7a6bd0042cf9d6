function f() {
  let i = Math.toString();
  for (let k = 0; k < 1; k++) i++;
  return i;
}
console.log(f());
