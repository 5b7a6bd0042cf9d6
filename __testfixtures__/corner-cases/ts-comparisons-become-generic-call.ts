function classify(n: number, lo: number, hi: number): void {
  let small = n < lo;
  let big = n > (lo + hi) / 2;
  while (small || big) {
    console.log(small, big);
    small = false;
    big = false;
  }
}
classify(1, 2, 6);
