const fold = (items, result, step) =>
  items.length === 0 ? result : fold(items.slice(1), step(result, items[0]), step);

export const average = (scores) => fold(scores, 0, (sum, score) => sum + score) / scores.length;

export const best = (scores) => fold(scores, -Infinity, Math.max);
