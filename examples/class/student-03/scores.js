export const average = (scores) => scores.reduce((a, b) => a + b, 0) / scores.length;

export const best = (scores) => scores.reduce((a, b) => (b > a ? b : a));
