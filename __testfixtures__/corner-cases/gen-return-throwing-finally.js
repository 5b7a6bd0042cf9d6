function bad() {
  throw 1;
}
function* g() {
  for (let i = 0; i < 3; i++) {
    try {
      try {
        yield i;
      } finally {
        if (i == 0) bad();
      }
    } catch (e) {}
  }
  console.log('end');
  return 'r';
}
const i = g();
console.log(i.next(), i.return(4), i.next(), i.next(), i.next());
