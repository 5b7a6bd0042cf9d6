import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inLanes } from '../../../src/hosts/files/lanes.ts';

const numbers = (length: number) => Array.from({ length }, (_, index) => index);

test('results come in order, and a lane does one task at a time, however they finish', async () => {
  const counts = [fc.nat(150), fc.integer({ min: 1, max: 5 })] as const;
  const property = fc.asyncProperty(fc.scheduler(), ...counts, async (order, tasks, laneCount) => {
    let overlaps = 0;
    const lanes = numbers(laneCount).map(() => {
      let busy = 0;
      return async (task: number) => {
        overlaps += busy++;
        await order.schedule(Promise.resolve());
        busy--;
        return task;
      };
    });
    const results: number[] = [];
    const collect = async () => {
      for await (const result of inLanes(numbers(tasks), lanes)) results.push(result);
    };
    await order.waitFor(collect());
    expect({ results, overlaps }).toEqual({ results: numbers(tasks), overlaps: 0 });
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  ['wait for a slow reader', false, 65],
  ['stop when the reader does', true, 2],
])('the lanes %s', async (_, stops, expected) => {
  let started = 0;
  const results = inLanes(numbers(1000), [() => setImmediate(started++)]);
  await results.next();
  if (stops) await results.return(undefined);
  for (let turn = 0; turn < 300; turn++) await setImmediate();
  expect(started).toBe(expected);
});
