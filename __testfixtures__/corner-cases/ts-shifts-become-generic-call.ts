function narrow(k: number, xs: number[]) {
  let lo = 1, hi = 256;
  while (lo < hi) {
    console.log(lo, hi);
    lo = lo << k;
    hi = hi >> (k + 1);
  }
}
function compare(xs: number[], i: number) {
  let below = true, above = true;
  for (let turn = 0; turn < 2; turn++) {
    console.log(below, above);
    below = i < xs[0]!;
    above = xs[1]! > (i + 1);
  }
}
narrow(1, []);
compare([2, 64], 1);
