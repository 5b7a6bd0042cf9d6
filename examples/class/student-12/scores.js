const add = (a, b) => a + b;

export function average(scores) {
  return scores.reduce(add, 0) / scores.length;
}

export function best([first, ...rest]) {
  return rest.length === 0 ? first : Math.max(first, best(rest));
}
