import { expect, test } from 'vitest';
import { rewriteOptionsFrom } from '../../../src/hosts/jscodeshift/rewrite-options.ts';

test.each([
  [{ dry: true }, { stackSafe: false, unsafe: false, assume: [] }],
  [
    { 'stack-safe': true, assume: 'arrays,numbers' },
    { stackSafe: true, unsafe: false, assume: ['arrays', 'numbers'] },
  ],
  [
    { stackSafe: true, unsafe: 1, assume: ['numbers'] },
    { stackSafe: true, unsafe: true, assume: ['numbers'] },
  ],
])('%j', (flags, expected) => {
  expect(rewriteOptionsFrom(flags)).toEqual(expected);
});

test('a path swallowed by a switch is an error, and so is an unknown assumption', () => {
  expect(() => rewriteOptionsFrom({ 'stack-safe': 'src' })).toThrow('--stack-safe=true');
  expect(() => rewriteOptionsFrom({ assume: 'strings' })).toThrow('not "strings"');
});

test('an unknown style is an error', () => {
  expect(rewriteOptionsFrom({ style: 'lesson' }).style).toBe('lesson');
  expect(() => rewriteOptionsFrom({ style: 'slide' })).toThrow('exact or lesson, not "slide"');
});
