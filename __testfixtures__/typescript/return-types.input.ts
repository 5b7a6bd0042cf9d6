type Verdict = 'rising' | 'falling' | 'flat';

export function twoSum(numbers: readonly number[], wanted: number): [number, number] | null {
  for (let i = 0; i < numbers.length; i++) {
    for (let j = i + 1; j < numbers.length; j++) {
      if (numbers[i]! + numbers[j]! === wanted) return [i, j];
    }
  }
  return null;
}

export function trend(numbers: number[]): Verdict {
  let verdict: Verdict = 'flat';
  let span: [number, number] = [0, 0];
  for (let i = 1; i < numbers.length; i++) {
    if (numbers[i]! > numbers[i - 1]!) verdict = 'rising';
    else if (numbers[i]! < numbers[i - 1]!) verdict = 'falling';
    span = [span[1], i];
    console.log(verdict, span);
  }
  return verdict;
}

export function allText(values: unknown[]): values is string[] {
  for (const value of values) if (typeof value !== 'string') return false;
  return true;
}

export function assertPositive(values: (number | null)[]): asserts values is number[] {
  for (const value of values) {
    if (value === null || value <= 0) throw new Error('not positive');
  }
}

export function hasDuplicate<T>(items: T[]) {
  for (let i = 0; i < items.length; i++) {
    for (let j = 0; j < i; j++) if (items[i] === items[j]) return { i, j };
  }
  return undefined;
}

export function smallestFactor(n: number) {
  for (let d = 2; d * d <= n; d++) {
    if (n % d === 0) return smallestFactor(d);
  }
  return n;
}

export async function firstOver(limit: number, load: (n: number) => Promise<number>): Promise<number> {
  for (let n = 0; n < 10; n++) if (n > limit) return load(n);
  return -1;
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
  let checked = 0;
  rows: for (const row of grid) {
    for (const cell of row) {
      if (cell === '#') continue rows;
      if (cell === wanted) break rows;
      checked++;
    }
    console.log(row);
  }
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
