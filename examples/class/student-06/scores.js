export function average(scores) {
  var total = 0;
  var i = 0;
  while (i < scores.length) {
    total = total + scores[i];
    i = i + 1;
  }
  return total / scores.length;
}

export function best(scores) {
  return scores.sort((a, b) => b - a)[0];
}
