import fc from 'fast-check';
import { expect, test } from 'vitest';
import { features, minimalFeatureSet, suggester, type Feature } from '../../src/features/index.ts';
import { gentlestOrder } from '../../src/features/syllabus/reorder.ts';
import { Steps } from '../../src/features/syllabus/steps.ts';

// With some that more than one feature allows, so that an earlier choice matters later.
const LINES = [
  ...['a + b;', 'f();', '[a];', 'a < b;', '1;', '(x) => x;', 'while (a);', 'a.b = c;', '({});'],
  ...['this.a = b;', '(class { m() { this.a = b; } });', 'exports.a = b;', '`a`;', '!a;'],
];

const { needsOf, suggest } = suggester();
const stepsFor = (sources: string[]) =>
  new Steps(
    sources.map((source) => [needsOf(source)]),
    suggest,
  );
const courses = (least: number, most: number) =>
  fc.array(
    fc.subarray(LINES, { maxLength: 5 }).map((lines) => lines.join('\n')),
    { minLength: least, maxLength: most },
  );

function ordersOf(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

function sizesIn(order: number[], sources: string[]) {
  const allowed: Feature[] = [];
  return order.map((index) => {
    const names = minimalFeatureSet(sources[index] ?? '', { allowed }).features ?? [];
    allowed.push(...Object.values(features).filter(({ name }) => names.includes(name)));
    return names.length;
  });
}

test('the gentlest order is the one that brute force finds', () => {
  const property = fc.property(courses(1, 5), (sources) => {
    const scored = ordersOf([...sources.keys()]).map((order) => ({
      order,
      largest: Math.max(...sizesIn(order, sources)),
      swaps: order.flatMap((item, place) => order.slice(place).filter((later) => later < item))
        .length,
    }));
    const [best] = scored.sort((a, b) => a.largest - b.largest || a.swaps - b.swaps);
    expect(gentlestOrder(stepsFor(sources))).toEqual({ order: best?.order, optimal: true });
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each([
  [16, true],
  [17, false],
])('%i exercises get an order that is no worse, with optimal: %s', (size, optimal) => {
  const [sources = []] = fc.sample(fc.noBias(courses(size, size)), { seed: 2, numRuns: 1 });
  const found = gentlestOrder(stepsFor(sources));
  expect([found.order.toSorted((a, b) => a - b), found.optimal]).toEqual([
    [...sources.keys()],
    optimal,
  ]);
  const [after, before] = [found.order, [...sources.keys()]].map((order) =>
    Math.max(...sizesIn(order, sources)),
  );
  expect(after).toBeLessThanOrEqual(before ?? 0);
});
