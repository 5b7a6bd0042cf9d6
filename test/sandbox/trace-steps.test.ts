import { expect, test } from 'vitest';
import { traceCall } from '../../src/index.ts';

const valuesOf = (values: { value: string }[]) => values.map(({ value }) => value).join();

async function recursionOf(source: string, call: string) {
  const { recursion } = await traceCall(source, call);
  const rows = recursion?.calls.map(
    (each) =>
      `${each.caller ?? '-'} ${each.name}(${valuesOf(each.arguments)}) ${each.result?.text}`,
  );
  return { ...recursion, rows };
}

test('a branching recursion has its callers, values and depth', async () => {
  const source = 'const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));';
  expect(await recursionOf(source, 'fib(3)')).toMatchObject({
    rows: ['- fib(3) 2', '0 fib(2) 1', '1 fib(1) 1', '1 fib(0) 0', '0 fib(1) 1'],
    totals: { calls: 5, depth: 3 },
    grows: true,
  });
});

test.each([
  ['const f = (n) => n === 0 || g(n - 1), g = (n) => n !== 0 && f(n - 1);', 3, false],
  [
    'function f(n) { function go(i, a) { return i ? go(i - 1, a * i) : a } return go(n, 1) }',
    3,
    false,
  ],
  [
    'class A { n = 2; m() { return this.n-- ? this.m() : 0; } } const f = () => new A().m();',
    3,
    false,
  ],
  ['function f(n) { return n ? [n - 1].map(f) : 0; }', 3, true],
  ['function f(n) { return n ? [1, 1].map((d) => f(n - d)) : 0; }', 7, true],
  ['function f(n) { try { return n && f(...[n - 1],); } finally {} }', 3, true],
  ['async function f(n) { await 0; return n && (await f(n - 1)) + 1; }', 3, true],
  ['function* g(n) { if (n) yield* g(n - 1); yield n; } const f = (n) => [...g(n)];', 3, true],
])('%s makes %i calls, and the stack grows: %s', async (source, calls, grows) => {
  expect(await recursionOf(source, 'f(2)')).toMatchObject({ totals: { calls }, grows });
});

test('a throw, an endless recursion and no recursion', async () => {
  const throws = 'function f(n) { if (!n) throw new Error("no"); f(n - 1); }';
  expect((await recursionOf(throws, 'f(1)')).rows).toEqual([
    '- f(1) Error: no',
    '0 f(0) Error: no',
  ]);
  const endless = await recursionOf('const f = (n) => 1 + f(n + 1); f(0);', 'f(5)');
  expect(endless.rows).toHaveLength(200);
  expect(endless).toMatchObject({ totals: undefined, grows: true });
  expect((await recursionOf('const f = (n) => n;', 'f(f(1))')).rows).toBeUndefined();
});

test('calls are not shown if the probes change what the program does', async () => {
  const source = 'function f(n) { return n ? f(n - 1) : String(f).length; }';
  expect((await traceCall(source, 'f(1)')).recursion).toBeUndefined();
});

const LOOPS = `function f(rows) {
  let sum = 0;
  outer: for (const row of rows) {
    for (const item of row) {
      if (item === 0) break;
      if (item < 0) continue outer;
      sum += item;
    }
  }
  do sum--; while (sum > 3);
  while (sum < 4) sum++
  return sum;
}`;

test.each([{ style: 'lesson' }, { style: 'exact' }, { stackSafe: true }] as const)(
  'nested and successive loops pair up with %j',
  async (options) => {
    const { steps } = await traceCall(LOOPS, 'f([[5], [0, 9], [-1]])', options);
    expect(
      steps.map(({ loop, turn, isLast }) => `${loop.line}:${isLast ? 'end' : turn}`).join(' '),
    ).toBe('3:1 4:1 4:end 3:2 4:1 3:3 4:1 3:end 10:1 10:2 11:1 11:end');
    expect(steps[1]?.loop.lines).toEqual([5, 6, 7]);
    expect(steps.slice(-4).map(({ loop }) => valuesOf(loop.values))).toEqual(['5', '4', '3', '4']);
    expect(steps.slice(-4).map(({ call }) => valuesOf(call.values))).toEqual(['5', '4', '3', '4']);
  },
);

test('a question ends the run, even under a catch, and both versions get the answers', async () => {
  const source = `alert('Hi');
    for (;;) try { const word = prompt('Word?', 'a'); if (word === null) break; alert(word); } catch {}`;
  expect(await traceCall(source, '', { answers: ['x'] })).toMatchObject({
    question: { kind: 'prompt', text: 'Word?', suggestion: 'a' },
    original: { status: 'stopped', output: ['Hi', 'x'] },
  });
  expect(await traceCall(source, '', { answers: ['x', '', null] })).toMatchObject({
    question: undefined,
    agree: true,
    rewritten: { output: ['Hi', 'x', ''] },
  });
});

test('there are no steps if the helper goes on where the loop ends', async () => {
  const source = 'function f(n) { for (let i = 0; i < n; i++) console.log(i); }';
  expect((await traceCall(source, 'f()', { style: 'lesson' })).steps).toEqual([]);
});
