export function totalPrice(prices) {
  let total = 0;
  for (let i = 0; i < prices.length; i++) {
    total += prices[i];
  }
  return total;
}

// This loop is left alone, and the tool says why.
export async function waitForStock(inStock) {
  let tries = 1;
  while (!(await inStock())) {
    tries += 1;
  }
  return tries;
}
