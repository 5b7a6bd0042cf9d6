function sumDigits(n, sum) {
  return sumDigits(Math.floor(n / 10), sum + (n % 10));
}
