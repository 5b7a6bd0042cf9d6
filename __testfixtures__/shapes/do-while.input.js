function digitsOf(n) {
  let count = 0;
  do {
    n = Math.floor(n / 10);
    count++;
  } while (n > 0);
  return count;
}

console.log(digitsOf(0), digitsOf(12345));
