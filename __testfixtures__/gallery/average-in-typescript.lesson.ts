export function average(marks: number[]): number {
  function sumMarks(i: number, total: number): number {
    if (i >= marks.length) return total;
    const mark = marks[i]!;
    return sumMarks(i + 1, total + mark);
  }
  return sumMarks(0, 0) / marks.length;
}

console.log(average([4, 6, 8]), average([]));
