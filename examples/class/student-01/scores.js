function sum([first, ...rest]) {
  return first === undefined ? 0 : first + sum(rest);
}

export function average(scores) {
  return sum(scores) / scores.length;
}

export function best(scores) {
  return Math.max(...scores);
}
