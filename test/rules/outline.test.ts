import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createCourse } from '../../src/course/index.ts';
import { ruleIn, type Rule } from '../../src/rules/index.ts';
import { compareOutline } from '../../src/rules/outlines/compare-outline.ts';
import { outlineRule } from '../../src/rules/outlines/outline-rule.ts';
import { found } from './found.ts';

function missing(template: string, source: string) {
  return compareOutline(template, source).missing.map(({ message }) => message);
}

function required(rule: Rule, source: string) {
  // What follows a bare jump could not run, and so would not count.
  const reachable = source.replace(/\b(break|continue);/g, 'try { $1; } catch {}');
  return createCourse({ require: [rule] }).check(reachable).violations;
}

const COUNTDOWN = '// Print on each turn.\nwhile (true) { console.log("tick"); };';

test('an empty loop lacks the call and what is in it, and gets the hint', () => {
  const hint = 'Print on each turn.';
  expect(compareOutline(COUNTDOWN, 'while (true) {};')).toEqual({
    passed: false,
    missing: [
      {
        message: 'A function call is missing inside the `while` loop.',
        hint,
        path: ['WhileStatement', 'CallExpression'],
      },
      {
        message: 'A property access (`.` or `[]`) is missing inside the function call.',
        hint,
        path: ['WhileStatement', 'CallExpression', 'MemberExpression'],
      },
    ],
    hints: [hint],
  });
  expect(compareOutline(COUNTDOWN, 'while (n) out.push(n);')).toEqual({
    passed: true,
    missing: [],
    hints: [],
  });
});

test.each([
  ['while (x) { f(); }', 'function main() { while (a) { if (b) g(1, 2); } }'],
  ['while (x) { f(); }', 'while (a) {} while (b) g(); while (c) {}'],
  ['if (a) f(); if (b) { f(); return; }', 'if (a) { f(); return; } if (b) f();'],
  ['f(); while (x) {}', 'while (x) {} f();'],
  ['if (a) { f(); }', 'if (a) {} else f();'],
  ['while (f()) {}', 'while (a) f();'],
  ['function f(...) { ...; return _; }', 'const g = (x) => x;'],
  ['const f = () => _;', 'class A { size() { return 0; } }'],
  ['class A { ... }', 'const B = class {};'],
  ['for (let i = 0; i < n; i++) {}', 'for (var j = 9; !done; j -= 1);'],
  ['f(-1, `a`, $A, $$$B)', 'g?.()'],
  ['try { f(); } finally { g(); }', 'try { a(); } catch {} finally { b(); }'],
])('%s is met by %s', (template, source) => {
  expect(missing(template, source)).toEqual([]);
  expect(required(outlineRule(template), source)).toEqual([]);
});

test.each([
  ['while (x) {}', 'for (;;) {}', 'A `while` loop is missing.'],
  ['f(); g();', 'f();', 'Another function call is missing.'],
  [
    'while (x) { f(); }',
    'while (x) {} f();',
    'A function call is missing inside the `while` loop.',
  ],
  [
    'while (x) { f(); }',
    'while (f()) {}',
    'A function call is missing inside the body of the `while` loop.',
  ],
  [
    'while (x) { f(); break; }',
    'while (a) f(); while (b) break;',
    'A `break` statement is missing inside the `while` loop.',
  ],
  [
    'while (x) { if (a) f(); g(); }',
    'while (x) { if (a) f(); }',
    'Another function call is missing inside the `while` loop.',
  ],
  [
    'if (a) f(); if (b) g();',
    'if (a) { if (b) f(); }',
    'A function call is missing inside the `if` statement.',
  ],
  ['f(); while (x) g();', 'while (x) g();', 'Another function call is missing.'],
  ['if (a) {} else {}', 'if (a) {}', 'An `else` branch is missing from the `if` statement.'],
  [
    'try {} finally {}',
    'try {} catch {}',
    'A `finally` block is missing inside the `try` statement.',
  ],
  ['() => _', 'function f() {}', 'A `return` statement is missing inside the function.'],
  [
    'return a < b',
    'return a',
    'An operation such as `<` is missing inside the `return` statement.',
  ],
  ['await _', 'f()', 'A use of `await` is missing.'],
])('%s is not met by %s', (template, source, message) => {
  expect(missing(template, source)).toEqual([message]);
  expect(required(outlineRule(template), source)).toMatchObject([{ message }]);
});

test('check names the outermost missing piece, at the nearest miss', () => {
  const rule = outlineRule('while (x) { if (a) { f(); } break; continue; throw e; }');
  const source = 'while (a) { if (a) f(); }\nwhile (b) { break; continue; throw e; }';
  expect(required(rule, source)).toMatchObject([
    { message: 'An `if` statement is missing inside the `while` loop.', line: 2, column: 1 },
  ]);
});

describe('hints', () => {
  const template = `
    // Repeat until
    // it is done.
    while (x) {
      f(); // Do one step.
      break;
      /** Skip. */ continue;
      if (a) { // Give up.
        throw e;
      }
    }`;

  test.each([
    ['while (x) { break; continue; if (a) throw e; }', 'Do one step.'],
    ['while (x) { f(); continue; if (a) throw e; }', 'Repeat until it is done.'],
    ['while (x) { f(); break; if (a) throw e; }', 'Skip.'],
    ['while (x) { f(); break; continue; }', 'Give up.'],
  ])('%s gets "%s"', (source, hint) => {
    expect(compareOutline(template, source).hints).toEqual([hint]);
    expect(required(outlineRule(template), source)).toMatchObject([{ hint }]);
  });
});

test('a forbidden outline is reported at each construct that matches', () => {
  const source = 'while (a) {} while (b) { while (c); } while (d) if (e) while (f);';
  expect(found(outlineRule('while (_) { while (_) {} }'), source)).toEqual([
    'while (b) { while (c); }',
    'while (d) if (e) while (f);',
  ]);
  expect(found(outlineRule('throw _; f();'), 'g(); throw e;')).toEqual(['throw e;']);
  expect(found(outlineRule('throw _; f();'), 'throw e;')).toEqual([]);
});

describe('with `in`', () => {
  const source = `function other() { while (a) f(); throw e; }
    function main() { helper(); }
    function helper() { while (a) {} }`;
  const inMain = (template: string, transitive = true) =>
    required(ruleIn(outlineRule(template), 'main', { transitive }), source);

  test('the pieces may be in the functions that it uses', () => {
    expect(inMain('f(); while (x) {}')).toEqual([]);
    expect(inMain('function f() { g(); }', false)).toEqual([]);
    expect(inMain('while (x) {}', false)).toMatchObject([{ line: 2 }]);
  });

  test('other functions meet no piece, and are no near miss', () => {
    expect(inMain('f(); throw _;')).toMatchObject([{ message: 'A `throw` statement is missing.' }]);
    expect(inMain('while (x) f();')).toMatchObject([{ line: 3 }]);
  });

  test('constructing a class does not bring in all its methods', () => {
    const rule = ruleIn(outlineRule('throw _'), 'main');
    const main = 'function main() { return new A(); }';
    expect(found(rule, `class A { constructor() { throw a; } m() { throw b; } } ${main}`)).toEqual([
      'throw a;',
    ]);
  });
});

test.each([
  ['a.ts', 'while (<boolean>a) f!();'],
  ['a.html', '<p>x</p><script>while (a) f();</script>'],
])('reads %s', (filename, source) => {
  expect(compareOutline('while (x) f();', source, { filename }).passed).toBe(true);
});

test.each(['while (', '', '// A hint.', 'x', '_; ...', '{ 1; "a"; }'])(
  'the template %j is refused',
  (template) => {
    expect(() => outlineRule(template)).toThrow(TypeError);
    expect(() => compareOutline(template, 'f();')).toThrow(TypeError);
  },
);

test('a source that does not parse is an error, not a verdict', () => {
  expect(() => compareOutline('f();', 'f(')).toThrow(
    expect.objectContaining({ code: 'syntax-error', line: 1 }),
  );
});

test('many alike siblings are not tried in every order', () => {
  const loops = (count: number) => 'while (x) { f(); }'.repeat(count);
  expect(missing(loops(30), `${loops(29)} while (x) {}`)).toEqual([
    'A function call is missing inside the `while` loop.',
  ]);
});

test('a program meets itself in any order, and lacks one piece when a call is taken out', () => {
  const { block } = fc.letrec<{ block: string[]; statement: string }>((tie) => ({
    block: fc.array(tie('statement'), { maxLength: 3 }),
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('f();', 'throw e;'),
      fc
        .tuple(fc.constantFrom('if (a)', 'while (a)'), tie('block'))
        .map(([head, body]) => `${head} { ${body.join(' ')} }`),
    ),
  }));
  fc.assert(
    fc.property(block, fc.nat(), (statements, choice) => {
      const template = [...statements, 'f();'].join(' ');
      expect(missing(template, ['f();', ...[...statements].reverse()].join(' '))).toEqual([]);
      const calls = [...template.matchAll(/f\(\);/g)];
      const at = calls[choice % calls.length]?.index ?? 0;
      expect(missing(template, template.slice(0, at) + template.slice(at + 4))).toEqual([
        expect.stringContaining('function call is missing'),
      ]);
    }),
    { seed: 7, numRuns: 80 },
  );
});
