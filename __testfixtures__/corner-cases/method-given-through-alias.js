function spoil(list) { list.slice = () => 'a😀'; }
function count() {
  const list = [1];
  spoil(list);
  let n = 0;
  for (const each of list.slice()) n += 1;
  return n;
}
console.log(count());
