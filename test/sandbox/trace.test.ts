import { expect, test } from 'vitest';
import { traceCall, type CallTrace } from '../../src/index.ts';

const FACTORIAL = `export function factorial(n: number): number {
  let product = 1;
  for (let i = 2; i <= n; i++) product *= i;
  console.log('done', [n]);
  return product;
}
factorial(9);`;

const rowsOf = ({ helperCalls }: CallTrace) =>
  helperCalls.map((call) =>
    `${call.helper} ${call.arguments.map(({ name, value }) => `${name}=${value}`).join(' ')}`.trim(),
  );

test.each([{}, { stackSafe: true }])(
  "a trace has both results and the call's rows, with %j",
  async (options) => {
    const trace = await traceCall(FACTORIAL, 'factorial(3);', options);
    const outcome = { status: 'returned', text: '6', output: ['done [9]', 'done [3]'] };
    expect(trace).toMatchObject({
      original: outcome,
      rewritten: outcome,
      agree: true,
      helperCallCount: 3,
    });
    expect(rowsOf(trace)).toEqual([
      'multiplyFrom i=2 product=1',
      'multiplyFrom i=3 product=2',
      'multiplyFrom i=4 product=6',
    ]);
  },
);

test("each loop's helper is traced, and the student's own `loop` is not", async () => {
  const source = `const loop = () => { return 1; };
  function f() { let sum = 0; for (let row = 0; row < 1; row++) for (let column = 0; column < 1; column++) sum += loop(); return sum; }`;
  const helpers = rowsOf(await traceCall(source, 'f()')).map((row) => row.split(' ')[0]);
  expect(helpers).toEqual(['sumRows', 'sumRow', 'sumRow', 'sumRows']);
});

test('showing an argument does not use it up', async () => {
  const source = `function count(items) { let n = 0; while (!items.next().done) { items = items; n += 1; } return n; }`;
  const trace = await traceCall(source, 'count([1, 2].values())');
  expect(trace).toMatchObject({ agree: true, helperCallCount: 3, rewritten: { text: '2' } });
});

test('a wrong assumption shows as a difference', async () => {
  const source = 'function f(n) { for (let i = 0; i < 1; i++) n++; return n; }';
  expect(await traceCall(source, 'f("1")', { assume: ['numbers'] })).toMatchObject({
    original: { text: '2' },
    rewritten: { text: '"11"' },
    agree: false,
  });
});

test('an endless loop is stopped, and its first calls are still shown', async () => {
  const trace = await traceCall('function f(n) { while (n > 0) n = n + 1; }', 'f(1)');
  expect(trace.original).toMatchObject({
    status: 'stopped',
    text: expect.stringContaining('does not end') as string,
  });
  expect(trace.rewritten.text).toContain('out of stack');
  expect(trace.agree).toBeUndefined();
  expect(trace.helperCalls).toHaveLength(200);
  const stackSafe = await traceCall('function f(n) { while (n > 0) n = n + 1; }', 'f(1)', {
    stackSafe: true,
  });
  expect(stackSafe.helperCalls).toHaveLength(200);
});

test.each([
  ['', 'nope()', { status: 'threw', text: "ReferenceError: 'nope' is not defined" }],
  [
    'console.log(1); throw new Error("no")',
    '',
    { status: 'threw', text: 'Error: no', output: ['1'] },
  ],
  ['', 'new Promise((done) => setTimeout(done, 99, 1))', { status: 'returned', text: '1' }],
  ['', 'new Promise(() => {})', { status: 'stopped' }],
])('%j with %j', async (source, call, original) => {
  expect(await traceCall(source, call)).toMatchObject({ original });
});

test.each(['f(', 'f(); g()', '1); escape(2'])('the call %s is refused', async (call) => {
  await expect(traceCall('', call)).rejects.toMatchObject({ code: 'wrong-call' });
});
