// The inner loop never repeats, so it becomes a labelled block, inside the outer loop's own labels.
async function* main(a) {
  for (let round = 0; round < 2; round++) {
    try {
      if (round > 0) throw new Error('second round');
    } catch {
      for (let turn = 0; turn < 1; turn++) {
        block: {
          if (a < 0) return a;
          break;
        }
      }
      break;
    } finally {
      console.log(round);
    }
  }
  return 'end';
}
main(1)
  .next()
  .then(console.log)
  .then(() => main(-1).next())
  .then(console.log);
