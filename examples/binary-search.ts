export function find(sorted: number[], wanted: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low <= high) {
    const mid = (low + high) >> 1;
    if (sorted[mid] === wanted) return mid;
    if (sorted[mid] < wanted) low = mid + 1;
    else high = mid - 1;
  }
  return -1;
}
