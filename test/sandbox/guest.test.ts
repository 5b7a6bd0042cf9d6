import { describe, expect, it } from 'vitest';
import { GUEST_SCRIPTS } from '#guest-scripts';
import { traceCall } from '../../src/index.ts';
import { Sandbox } from '../../src/sandbox/sandbox.ts';

const sandbox = new Sandbox();

async function evaluate(scripts: string[], poll: string): Promise<string> {
  const execution = await sandbox.run({ scripts, poll, fuel: 100, answer: () => '' });
  if (execution.status !== 'finished') throw new Error(JSON.stringify(execution));
  return execution.result;
}

const SHARED =
  'console performance setTimeout setInterval clearInterval clearTimeout queueMicrotask';

describe.each([
  ['verify', `${SHARED} structuredClone global __alacarte`],
  ['trace', `${SHARED} alert prompt confirm __alacarte`],
  ['tests', `${SHARED} exports module __alacarte`],
] as const)('the runtime for %s', (runtime, globals) => {
  const script = GUEST_SCRIPTS[runtime];

  it('adds only these globals', async () => {
    const listing = 'const list = Object.getOwnPropertyNames, bare = list(globalThis);';
    const added = 'list(globalThis).filter((name) => !bare.includes(name)).join(" ")';
    expect(await evaluate([listing, script], added)).toBe(globals);
  });

  it('is strict, and has no template literal, which would call a replaceable `concat`', () => {
    expect(script).toMatch(/^"use strict";[^`]+$/);
  });
});

it('shows a value though the program has replaced the built-ins', async () => {
  const source = `const value = new Map([[1n, new Set(['a'])]]);
    globalThis.Map = globalThis.Set = globalThis.String = globalThis.Error = null;
    JSON.stringify = Reflect.ownKeys = Object.getPrototypeOf = Array.isArray = null;`;
  expect((await traceCall(source, 'value')).original.text).toBe('Map {1n => Set {"a"}}');
});

it('shows an iterator that the engine stops', async () => {
  const { original } = await traceCall('function* f() { yield 1; null.x; }', 'f()');
  expect(original).toMatchObject({ status: 'returned', text: '{1, throw TypeError}' });
});
