function* inner() {
  try {
    yield 1;
  } finally {
    throw 2;
  }
}
function* g() {
  for (let i = 0; i < 1; i++) {
    try {
      yield* inner();
    } catch (e) {}
  }
  console.log('end');
  return 'r';
}
const i = g();
console.log(i.next(), i.return(4));
