type Verdict = 'rising' | 'falling' | 'flat';

export function twoSum(numbers: readonly number[], wanted: number): [number, number] | null {
  function search(i: number): [number, number] | null {
    if (i >= numbers.length) return null;
    function searchPairs(j: number): [number, number] | null {
      if (j >= numbers.length) return search(i + 1);
      if (numbers[i]! + numbers[j]! === wanted) return [i, j];
      return searchPairs(j + 1);
    }
    return searchPairs(i + 1);
  }
  return search(0);
}

export function trend(numbers: number[]): Verdict {
  function trendFrom(i: number, verdict: Verdict, span: [number, number]): Verdict {
    if (i >= numbers.length) return verdict;
    if (numbers[i]! > numbers[i - 1]!) {
      const nextVerdict: Verdict = 'rising';
      const nextSpan: [number, number] = [span[1], i];
      console.log(nextVerdict, nextSpan);
      return trendFrom(i + 1, nextVerdict, nextSpan);
    }
    const nextVerdict: Verdict = numbers[i]! < numbers[i - 1]! ? 'falling' : verdict;
    const nextSpan: [number, number] = [span[1], i];
    console.log(nextVerdict, nextSpan);
    return trendFrom(i + 1, nextVerdict, nextSpan);
  }
  return trendFrom(1, 'flat', [0, 0]);
}

export function allText(values: unknown[]): values is string[] {
  function checkValues(i: number): boolean {
    if (i >= values.length) return true;
    const value = values[i];
    if (typeof value !== 'string') return false;
    return checkValues(i + 1);
  }
  return checkValues(0);
}

export function assertPositive(values: (number | null)[]): asserts values is number[] {
  function checkValues(i: number): void {
    if (i >= values.length) return;
    const value = values[i] as number | null;
    if (value === null || value <= 0) throw new Error('not positive');
    return checkValues(i + 1);
  }
  checkValues(0);
}

export function hasDuplicate<T>(items: T[]) {
  function search(i: number) {
    if (i >= items.length) return undefined;
    function searchItem(j: number) {
      if (j >= i) return null;
      if (items[i] === items[j]) return { value: { i, j } };
      return searchItem(j + 1);
    }
    const outcome = searchItem(0);
    if (outcome) return outcome.value;
    return search(i + 1);
  }
  return search(0);
}

export function smallestFactor(n: number) {
  function search(d: number): number {
    if (d * d <= n) {
      if (n % d === 0) return smallestFactor(d);
      return search(d + 1);
    }
    return n;
  }
  return search(2);
}

export async function firstOver(limit: number, load: (n: number) => Promise<number>): Promise<number> {
  function search(n: number): number | PromiseLike<number> {
    if (n >= 10) return -1;
    if (n > limit) return load(n);
    return search(n + 1);
  }
  return search(0);
}

export async function total(pages: AsyncIterable<number>, load: (n: number) => Promise<number>) {
  let sum = 0;
  for await (const page of pages) sum += await load(page);
  return sum;
}

export async function retry<T>(attempt: () => Promise<T | null>): Promise<T> {
  for (let tries = 0; tries < 3; tries++) {
    const result = await attempt();
    if (result !== null) return result;
  }
  throw new Error('gave up');
}

export function* squares(limit: number) {
  for (let n = 0; n < limit; n++) yield n * n;
}

export async function* doubled(source: Iterable<number>): AsyncGenerator<number, string> {
  for (const n of source) {
    if (n > 4) return 'large';
    yield await Promise.resolve(n * 2);
  }
  return 'small';
}

export function locate(grid: string[][], wanted: string): number {
  function countRows(rowIndex: number, checked: number): number {
    if (rowIndex >= grid.length) return checked;
    const row = grid[rowIndex]!;
    function countRow(cellIndex: number, currentChecked: number): number {
      if (cellIndex >= row.length) {
        console.log(row);
        return countRows(rowIndex + 1, currentChecked);
      }
      const cell = row[cellIndex]!;
      if (cell === '#') return countRows(rowIndex + 1, currentChecked);
      if (cell === wanted) return currentChecked;
      return countRow(cellIndex + 1, currentChecked + 1);
    }
    return countRow(0, checked);
  }
  const checked = countRows(0, 0);
  console.log(checked);
  console.log(wanted);
  return checked;
}

console.log(twoSum([1, 2, 3], 5), trend([1, 2, 1]), allText(['a']), assertPositive([1]));
console.log(hasDuplicate([1, 2, 1]), smallestFactor(35), [...squares(3)], locate([['a', '#'], ['b']], 'b'));
void firstOver(2, async (n) => n)
  .then(console.log)
  .then(() => total(doubled(squares(4)), async (n) => n))
  .then(console.log)
  .then(() => retry(async () => 1))
  .then(console.log);
