import { describe, expect, it } from 'vitest';
import { HOST } from '../../src/sandbox/guest.ts';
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

describe('with a first script that jobs share', () => {
  const runtime = `const ask = globalThis.${HOST}; const kept = [];`;

  it('starts each job where that script ended', async () => {
    const scripts = [runtime, 'kept.push(new Uint8Array(1e6)); Promise.resolve().then(() => 1)'];
    const poll = '[kept.length, kept[0].some(Boolean), kept[0].fill(7)[0]].join()';
    for (const between of ['', 'kept.push(1); for (;;);', 'JSON.parse("[".repeat(1e6))']) {
      await sandbox.run({ scripts: [runtime, between], poll: '""', fuel: 2 });
      expect(await sandbox.run({ scripts, poll, fuel: 500 })).toMatchObject({
        result: '1,false,7',
      });
    }
  });

  it('gives each job its own answers, also to that script', async () => {
    for (const first of [`${runtime} const get = ask;`, `const a = ${HOST}(), get = () => a;`]) {
      for (const result of ['one', 'two']) {
        const job = { scripts: [first], poll: 'get()', fuel: 9, answer: () => result };
        expect(await sandbox.run(job)).toEqual({ status: 'finished', result });
      }
    }
    expect(await run(`${runtime} const get = ask;`, 'typeof ask')).toMatchObject({
      result: 'undefined',
    });
  });

  it('stops at the same turn, whatever ran before', async () => {
    const scripts = [`${runtime} for (let i = 0; i < 12345; i++);`, 'for (;;) ask()'];
    const counts = new Set<number>();
    for (const other of [1, 777, 4321]) {
      let turns = 0;
      await sandbox.run({ scripts, poll: '""', fuel: 4, answer: () => String(turns++) });
      counts.add(turns);
      await run(`for (let i = 0; i < ${other}; i++);`);
    }
    expect([...counts]).toEqual([expect.toSatisfy((turns: number) => turns > 0)]);
  });
});

it('gives a deeper stack to a job that asks', async () => {
  const job = { scripts: ['const f = (n) => n ? f(n - 1) : "deep";'], poll: 'f(1700)', fuel: 9 };
  expect(await sandbox.run({ ...job, deepStack: true })).toMatchObject({ result: 'deep' });
  expect(await sandbox.run(job)).toEqual({ status: 'stopped', limit: 'stack' });
});

it("stops at a job's own clock", async () => {
  const job = { scripts: ['for (;;);'], poll: '""', fuel: Infinity, milliseconds: 1 };
  expect(await sandbox.run(job)).toEqual({ status: 'stopped', limit: 'clock' });
});
