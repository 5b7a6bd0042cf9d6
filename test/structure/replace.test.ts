import { expect, test } from 'vitest';
import { replacePattern } from '../../src/structure/patterns/search.ts';

test.each([
  ['console.log($A)', 'console.error($A)', 'console.log("a")', 'console.error("a")'],
  ['$P && $P()', '$P?.()', 'if (a.b && a.b()) f();', 'if (a.b?.()) f();'],
  ['$X = $Y', '$Y = $X', 'a = b;', 'b = a;'],
  ['double($A)', '$A * 2', 'double(a + b) ** 2', '((a + b) * 2) ** 2'],
  ['double($A)', '$A + $A', 'double(double(x))', 'x + x + (x + x)'],
  ['id($A)', '$A', 'id(id(a + b)) * 2', '(a + b) * 2'],
  ['id($A)', '$A', 'f = () => id({})', 'f = () => ({})'],
  ['f($A)', '[$A].pop()', 'a = b\nf(1)\n', 'a = b\n;[1].pop()\n'],
  ['f($$$A)', 'g(0, $$$A)', 'f(); f(1, (2))', 'g(0); g(0, 1, (2))'],
  ['f($$$A)', 'g($$$A, 0)', 'f()', 'g(0)'],
  ['f($A)', 'f("$A is", $A)', 'f(x)', 'f("x is", x)'],
  ['old', 'fresh', 'x = { old, old2: a.old }', 'x = { old: fresh, old2: a.old }'],
  [
    'var $A = $B',
    'let $A = $B',
    'var a: T = 1; for (var i = 0; ; );',
    'let a: T = 1; for (let i = 0; ; );',
  ],
  ['let $A: $T = $B', 'let $A = $B as $T', 'let a: T = 1;', 'let a = 1 as T;'],
  [
    'console.log(...)',
    '',
    'a();\n  console.log(1);\nif (b) console.log(2);\n',
    'a();\nif (b) {}\n',
  ],
  ['$A && $B()', 'if ($A) $B()', 'if (c) a && b(); else d();', 'if (c) { if (a) b(); } else d();'],
  ['if ($C) $A;', '$C && $A;', 'if (a || b) c = 1;', '(a || b) && (c = 1);'],
  ['a(); b();', 'ab();', '{ x(); a(); b(); }', '{ x(); ab(); }'],
  [
    '$XS.forEach(($X) => { $$$BODY })',
    'for (const $X of $XS) {\n  $$$BODY\n}',
    '{\r\n  xs.forEach((x) => {\r\n    // why\r\n    f(x);\r\n    g(`a\r\n b`); // last\r\n  });\r\n}',
    '{\r\n  for (const x of xs) {\r\n    // why\r\n    f(x);\r\n    g(`a\r\n b`); // last\r\n  }\r\n}',
  ],
  [
    'if ($C) { $$$A }',
    'while ($C) { $$$A }',
    'if (c) {\n  f(); // end\n}',
    'while (c) { f(); // end\n }',
  ],
])('%s → %s in %j', (pattern, replacement, before, after) => {
  expect(replacePattern(before, pattern, replacement).code).toBe(after);
});

test.each([
  ['while ($C) break;', '$C;', 'while (a) { f(); if (b) break; }', 'does not mention'],
  ['if ($C) f();', '$C && f();', 'if (a) f(); else g();', 'does not mention'],
  ['f($A)', 'g($A)', 'f(/* why */ 1)', 'comment'],
  ['f($A)', '', 'x = f(1)', 'part of an expression'],
  ['return $A', 'return g($A)', 'f = () => 1', 'does not mention'],
])('%s → %s leaves %j, and says why', (pattern, replacement, before, reason) => {
  const { code, matches } = replacePattern(before, pattern, replacement);
  expect(code).toBe(before);
  expect(matches.map(({ leftBecause }) => leftBecause)).toEqual([expect.stringContaining(reason)]);
});

test('a wrong replacement is refused', () => {
  expect(() => replacePattern('f(1)', 'f($A)', 'g($B)')).toThrow('does not capture');
  expect(() => replacePattern('f(1)', 'f($A)', 'g(')).toThrow('does not parse');
  expect(() => replacePattern('f(1)', 'f($A)', '$A = 1')).toThrow('`1 = 1` would not parse');
});
