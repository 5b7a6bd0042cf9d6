class Shelf {
  items = [1];
  count: number = 1;
  constructor(items: any) { this.items = items; }
  show() { for (const item of this.items) console.log(item); }
  twoMore(this: { count: any }) {
    let count = this.count;
    for (let i = 0; i < 2; i++) count++;
    return count;
  }
}
function showRows(extra: any) {
  const rows = [[1]];
  rows.push(extra);
  for (const row of rows) for (const cell of row) console.log(cell);
}
new Shelf(new Set([7])).show();
showRows(new Set([7]));
console.log(Shelf.prototype.twoMore.call({ count: '5' }));
