function* runningTotals(scores) {
  let total = 0;
  for (const score of scores) {
    total += score;
    yield total;
  }
}

export function mean(scores) {
  return [...runningTotals(scores)].at(-1) / scores.length;
}

export function best(scores) {
  let highest = 0;
  for (let i = 0; i < scores.length; i++) {
    if (scores[i] > highest) highest = scores[i];
  }
  return highest;
}
