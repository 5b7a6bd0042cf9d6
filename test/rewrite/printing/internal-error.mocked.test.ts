import { expect, test, vi } from 'vitest';
import { Reporter, rewriteLoops } from '../../../src/index.ts';
import { Printer } from '../../../src/rewrite/print/printer.ts';

const source = 'while (a()) b();\nasync function f() {\n  while (a()) await b();\n}\n';

test.each<[string, () => string]>([
  ['gives text that does not parse', () => 'function loop( {'],
  ['gives text that parses, but as another program', () => 'function loop() {}'],
  [
    'throws',
    () => {
      throw new Error('out of ink');
    },
  ],
])('when the printer %s, the file is left alone and the bug is called ours', (_, print) => {
  vi.spyOn(Printer.prototype, 'print').mockImplementation(print);
  const reporter = new Reporter();
  expect(rewriteLoops(source, { reporter }).code).toBe(source);
  expect(reporter.rewritten).toEqual([]);
  expect(reporter.skipped.map(({ reason }) => reason.code)).toEqual([
    'internal-error',
    'await-in-loop',
  ]);
  expect(reporter.skipped[0]?.reason.message).toContain('not in your code');
});
