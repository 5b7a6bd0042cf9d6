import { expect, it } from 'vitest';
import { Sandbox } from '../../src/sandbox/sandbox.ts';

const sandbox = new Sandbox();
const run = (script: string, poll = '"done"', fuel = 200) =>
  sandbox.run({ scripts: [script], poll, fuel });

it('offers nothing of the host', async () => {
  const poll = '[typeof process, typeof require, typeof fetch, typeof std, typeof os].join()';
  expect(await run('', poll)).toEqual({
    status: 'finished',
    result: Array(5).fill('undefined').join(),
  });
});

it('keeps nothing from one run to the next', async () => {
  await run('Array.prototype.left = 1');
  expect(await run('', 'typeof [].left')).toMatchObject({ result: 'undefined' });
});

it('has room for a thousand calls', async () => {
  const script = 'function f(n, a) { return n ? f(n - 1, a) : "deep"; }';
  expect(await run(script, 'f(1000, 0)')).toMatchObject({ result: 'deep' });
});

it.each([
  ['steps', 'for (;;) try { for (;;); } catch {}'],
  ['steps', 'const again = () => Promise.resolve().then(again).catch(again); again()'],
  ['stack', '(function f() { f(); })()'],
  ['stack', 'JSON.parse("[".repeat(1e6))'],
  ['stack', 'eval("(".repeat(1e5))'],
  ['memory', 'const all = []; for (;;) all.push(new Uint8Array(1e6))'],
])('stops at the limit on %s, and works afterwards: %s', async (limit, script) => {
  // Little fuel, or on a busy machine the clock would stop an endless script first.
  const fuel = limit === 'steps' ? 10 : undefined;
  expect(await run(script, undefined, fuel)).toEqual({ status: 'stopped', limit });
  expect(await run('')).toEqual({ status: 'finished', result: 'done' });
});
