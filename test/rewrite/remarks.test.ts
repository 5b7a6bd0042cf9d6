import { describe, expect, test } from 'vitest';
import { Reporter, rewriteLoops } from '../../src/index.ts';
import { ASSUMED, NOTES, SKIP_REASONS, type RemarkKind } from '../../src/rewrite/remarks.ts';

function examplesOf(kinds: Record<string, RemarkKind>) {
  return Object.entries(kinds).flatMap(([code, { example }]) => {
    if (!example) return [];
    const { code: source, ...options } = example;
    return [{ code, source, options }];
  });
}

test.each(examplesOf(SKIP_REASONS))(
  'the example of $code is left as it is',
  ({ code, source, options }) => {
    expect(rewriteLoops(source, options)).toMatchObject({
      code: source,
      loops: [{ outcome: 'skipped', reason: { code } }],
    });
  },
);

test.each(examplesOf(NOTES))(
  'the example of $code is rewritten with a note',
  ({ code, source, options }) => {
    expect(rewriteLoops(source, options).loops).toMatchObject([
      { outcome: 'rewritten', notes: [{ code }] },
    ]);
  },
);

test.each(examplesOf(ASSUMED))(
  'the example of $code is rewritten on that assumption, in the lesson style alone',
  ({ code, source, options }) => {
    expect(rewriteLoops(source, options).loops).toMatchObject([
      { assumptions: expect.arrayContaining([expect.objectContaining({ code })]) as unknown },
    ]);
    expect(JSON.stringify(rewriteLoops(source).loops)).not.toContain(code);
  },
);

describe('a function with a loop that has to stay', () => {
  const kept = 'while (n  >  0) {  n -= await step( )  }';
  const source = `async function f(xs) {\n  let n = 0, i = 0;\n  while (i < xs.length) n += xs[i++];\n  ${kept}\n}`;

  test('keeps that loop byte for byte, and loses the other', () => {
    const { code } = rewriteLoops(source);
    expect(code).toContain(`\n  ${kept}\n`);
    expect(code.match(/while/g)).toHaveLength(1);
  });

  test('tells the reporter about both, with the place of the obstacle', () => {
    const reporter = new Reporter();
    rewriteLoops(source, { reporter, filename: 'f.js' });
    expect(reporter.rewritten).toMatchObject([
      { line: 3, column: 3, kind: 'while', threaded: ['n', 'i'], filename: 'f.js' },
    ]);
    expect(reporter.skipped).toMatchObject([
      { line: 4, column: 3, reason: { code: 'await-in-loop', line: 4, column: 27 } },
    ]);
  });
});

test('loops of other kinds are neither changed nor reported', () => {
  const source = 'function f(xs) { for (const x of xs) { while (g(x)) h(); } }';
  const { code, loops } = rewriteLoops(source, { kinds: ['while'] });
  expect(loops.map(({ kind }) => kind)).toEqual(['while']);
  expect(code).toContain('for (const x of xs)');
  expect(code).not.toContain('while');
});

test('a wrong option is named', () => {
  expect(() => rewriteLoops('', { assume: ['array'] as never })).toThrow(
    /assume\[0]: .*"arrays" or "numbers"/,
  );
});
