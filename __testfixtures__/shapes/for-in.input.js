function totalStock(stock) {
  let total = 0;
  for (const item in stock) {
    total += stock[item];
  }
  return total;
}

console.log(totalStock(Object.assign(Object.create({ pears: 2 }), { apples: 3 })), totalStock(null));
