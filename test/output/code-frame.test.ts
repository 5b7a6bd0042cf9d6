import { expect, test } from 'vitest';
import { codeFramesIn } from '../../src/output/code-frame.ts';

test('marks the first line of a construct that spans several', () => {
  const frame = codeFramesIn('a;\r\n  for (;;) {\r\n}')({
    line: 2,
    column: 3,
    endLine: 3,
    endColumn: 2,
  });
  expect(frame).toBe('> 2 |   for (;;) {\n    |   ^^^^^^^^^^');
});

test('a byte-order mark takes no column', () => {
  expect(codeFramesIn('\uFEFFa b')({ line: 1, column: 3 })).toBe('> 1 | a b\n    |   ^');
});

test('shows only the surroundings of a place in a very long line', () => {
  const text = `${'a'.repeat(5000)}!${'b'.repeat(5000)}`;
  const [code = '', marker = ''] = codeFramesIn(text)({ line: 1, column: 5001 }).split('\n');
  expect(code.length).toBeLessThan(200);
  expect(code[marker.indexOf('^')]).toBe('!');
});
