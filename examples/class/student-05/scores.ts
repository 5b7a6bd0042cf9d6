function sumFrom(scores: number[], index: number, total: number): number {
  if (index === scores.length) return total;
  return sumFrom(scores, index + 1, total + scores[index]);
}

export function average(scores: number[]): number {
  return sumFrom(scores, 0, 0) / scores.length;
}

export function best(scores: number[]): number {
  return Math.max(...scores);
}
