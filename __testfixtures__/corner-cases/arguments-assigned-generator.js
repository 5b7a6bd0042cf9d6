function* g() {
  for (let i = 0; i < 2; i++) {
    arguments = [i];
    yield 1;
  }
  yield arguments[0];
}
console.log([...g(5)]);
