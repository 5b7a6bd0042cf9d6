function f() {
  let x = 0,
    r;
  for (let i = 0; i < 1; i++) {
    console.log(delete (x = i), delete x++);
  }
  return x;
}
console.log(f());
