export function average(marks: number[]): number {
  let total = 0;
  for (const mark of marks) {
    total += mark;
  }
  return total / marks.length;
}

console.log(average([4, 6, 8]), average([]));
