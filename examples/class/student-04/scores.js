export function average(scores) {
  let total = 0;
  for (const score of scores) total += score;
  return total / scores.length;
}

export function best(scores) {
  let highest = scores[0];
  for (const score of scores) {
    if (score > highest) highest = score;
  }
  return highest;
}
