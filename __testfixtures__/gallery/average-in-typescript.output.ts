export function average(marks: number[]): number {
  function loop(index: number, total: number): number {
    if (index < marks.length) {
      const mark = marks[index]!;
      return loop(index + 1, total + mark);
    }
    return total / marks.length;
  }
  return loop(0, 0);
}

console.log(average([4, 6, 8]), average([]));
