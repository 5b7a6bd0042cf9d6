export function average(marks: number[]): number {
  let total = 0;
  let index = 0;
  function loop(index: number, total: number) {
    if (index < marks.length) {
      const mark = marks[index];
      total += mark;
      index = index + 1;
      return loop(index, total);
    }
    return total / marks.length;
  }
  return loop(index, total);
}

console.log(average([4, 6, 8]), average([]));
