export function average(scores) {
  if (scores.length === 0) return 0;
  const total = scores.reduce((sum, score) => sum + score);
  return total / scores.length;
}

export function best(scores) {
  if (scores.length === 1) return scores[0];
  const others = best(scores.slice(1));
  return scores[0] > others ? scores[0] : others;
}
