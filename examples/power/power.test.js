import { expect, test } from 'vitest';
import { power } from './power.js';

test('a large exponent', () => {
  expect(power(2, 20)).toBe(1048576);
});

test('a negative base', () => {
  expect(power(-2, 3)).toBe(-8);
});
