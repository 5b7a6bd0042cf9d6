// The `var` below the loops declares the parameter again, so its values cannot become constants.
function main(p, q) {
  let a = 1;
  for (const step of [1, 2]) {
    q += step;
    a *= 2;
  }
  while (p > 1) {
    if ((q |= p--) < 1) break;
    a += 1;
  }
  try {
    console.log(a);
  } finally {
    var q = a + q;
  }
  return () => q;
}
console.log(main(3, 1)());
