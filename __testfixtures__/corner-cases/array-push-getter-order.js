function f() {
  const a = [];
  let x = 0;
  for (let i = 0; i < 1; i++) {
    a.push((x = ((a.push = () => 'own'), 1)));
  }
  return a.length;
}
console.log(f());
