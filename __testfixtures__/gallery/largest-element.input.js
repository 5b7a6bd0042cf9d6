function largest(...numbers) {
  let best = -Infinity;
  for (const number of numbers) {
    if (number > best) best = number;
  }
  return best;
}

console.log(largest(3, 9, 2), largest());
