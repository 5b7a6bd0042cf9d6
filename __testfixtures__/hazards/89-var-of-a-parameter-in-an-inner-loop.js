function main(q, xs) {
  for (let k = 0; k < 1; k++) {
    for (const x of xs) {
      if (x) {
        var q = x;
      }
    }
  }
  for (let k = 0; k < 1; k++) console.log([0].map(() => q));
  return 0;
}
main('given', [0]);
main('given', [1]);
