function halvings(n, steps) {
  let seen = '';
  while (n > 1) {
    const before = n;
    var n = n / 2;
    seen += `${before}>${n} `;
  }
  return seen;
}
function walk(items) {
  let seen = '';
  for (const item of items) {
    var items = [7, 8, 9];
    seen += item;
  }
  return seen;
}
(() => console.log(halvings(8), walk([1, 2])))();
