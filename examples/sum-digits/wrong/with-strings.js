function sumDigits(n) {
  if (n < 10) return n;
  const text = n.toString();
  return Number(text[0]) + sumDigits(Number(text.slice(1)));
}
