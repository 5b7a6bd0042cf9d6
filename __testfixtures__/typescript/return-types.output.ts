type Verdict = 'rising' | 'falling' | 'flat';

export function twoSum(numbers: readonly number[], wanted: number): [number, number] | null {
  function iLoop(i: number): [number, number] | null {
    if (i < numbers.length) {
      function jLoop(j: number): [number, number] | null {
        if (j < numbers.length) {
          if (numbers[i]! + numbers[j]! === wanted) return [i, j];
          return jLoop(j + 1);
        }
        return iLoop(i + 1);
      }
      return jLoop(i + 1);
    }
    return null;
  }
  return iLoop(0);
}

export function trend(numbers: number[]): Verdict {
  function loop(i: number, verdict: Verdict, span: [number, number]): Verdict {
    if (i < numbers.length) {
      if (numbers[i]! > numbers[i - 1]!) {
        const nextVerdict: Verdict = 'rising';
        const nextSpan: [number, number] = [span[1], i];
        console.log(nextVerdict, nextSpan);
        return loop(i + 1, nextVerdict, nextSpan);
      }
      const nextVerdict: Verdict = numbers[i]! < numbers[i - 1]! ? 'falling' : verdict;
      const nextSpan: [number, number] = [span[1], i];
      console.log(nextVerdict, nextSpan);
      return loop(i + 1, nextVerdict, nextSpan);
    }
    return verdict;
  }
  return loop(1, 'flat', [0, 0]);
}

export function allText(values: unknown[]): values is string[] {
  function loop(index: number): boolean {
    if (index < values.length) {
      const value = values[index];
      if (typeof value !== 'string') return false;
      return loop(index + 1);
    }
    return true;
  }
  return loop(0);
}

export function assertPositive(values: (number | null)[]): asserts values is number[] {
  function loop(index: number): void {
    if (index < values.length) {
      const value = values[index] as number | null;
      if (value === null || value <= 0) throw new Error('not positive');
      return loop(index + 1);
    }
  }
  loop(0);
}

export function hasDuplicate<T>(items: T[]) {
  function iLoop(i: number) {
    if (i < items.length) {
      function jLoop(j: number) {
        if (j < i) {
          if (items[i] === items[j]) return { value: { i, j } };
          return jLoop(j + 1);
        }
        return null;
      }
      const outcome = jLoop(0);
      if (outcome) return outcome.value;
      return iLoop(i + 1);
    }
    return undefined;
  }
  return iLoop(0);
}

export function smallestFactor(n: number) {
  function loop(d: number): number {
    if (d * d <= n) {
      if (n % d === 0) return smallestFactor(d);
      return loop(d + 1);
    }
    return n;
  }
  return loop(2);
}

export async function firstOver(limit: number, load: (n: number) => Promise<number>): Promise<number> {
  function loop(n: number): number | PromiseLike<number> {
    if (n < 10) {
      if (n > limit) return load(n);
      return loop(n + 1);
    }
    return -1;
  }
  return loop(0);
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
  function rowsLoop(rowIndex: number, checked: number): number {
    if (rowIndex < grid.length) {
      const row = grid[rowIndex]!;
      function cellLoop(cellIndex: number, checked: number): number {
        if (cellIndex < row.length) {
          const cell = row[cellIndex]!;
          if (cell === '#') return rowsLoop(rowIndex + 1, checked);
          if (cell === wanted) return checked;
          return cellLoop(cellIndex + 1, checked + 1);
        }
        console.log(row);
        return rowsLoop(rowIndex + 1, checked);
      }
      return cellLoop(0, checked);
    }
    return checked;
  }
  const checked = rowsLoop(0, 0);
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
