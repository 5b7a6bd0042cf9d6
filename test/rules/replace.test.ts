import { expect, test } from 'vitest';
import { replacePattern } from '../../src/rules/patterns/search.ts';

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
  ['!$A', 'not($A)', 'f = () => { return!a }', 'f = () => { return not(a) }'],
  ['id($A)', '$A', 'a-id(-b); a/id(/b/)', 'a- -b; a/ /b/'],
  ['f($A)', 'g($A) // why', 'f(1); h();', 'g(1) // why\n; h();'],
  ['a', 'g()', 'new a.B()', 'new (g()).B()'],
  [
    'a',
    'b',
    'import { a } from "m"; export { a }; ({ a = 1 } = c);',
    'import { a as b } from "m"; export { b as a }; ({ a: b = 1 } = c);',
  ],
  ['all($$$A)', '$$$A', 'f(all(1, 2))', 'f((1, 2))'],
  ['if ($C) { $$$A }', 'if (!$C) $$$A', 'if (c) { a(); b(); }', 'if (!c) { a(); b(); }'],
  ['if (1) { $$$A }', '$$$A', 'while (c) if (1) { a(); b(); }', 'while (c) { a(); b(); }'],
  [
    'if ($C) $A; else $B;',
    'if (!$C) $B; else $A;',
    'if (c) a(); else if (d) b();',
    'if (!c) { if (d) b(); } else a();',
  ],
  ['f()', '', 'here: f();\ng();', 'here: {}\ng();'],
  ['let $A: Array<$T>', 'let $A: $T[]', 'let a: Array<B | C>;', 'let a: (B | C)[];'],
  ['const $A = require($M)', 'import $A from $M', 'const a = require("m");', 'import a from "m";'],
  ['f(_, $A)', '_.map($A, (_, i) => i)', 'f(1, a)', '_.map(a, (_, i) => i)'],
])('%s → %s in %j', (pattern, replacement, before, after) => {
  expect(replacePattern(before, pattern, replacement).code).toBe(after);
});

test.each([
  ['while ($C) break;', '$C;', 'while (a) { f(); if (b) break; }', 'does not mention'],
  ['if ($C) f();', '$C && f();', 'if (a) f(); else g();', 'does not mention'],
  ['f($A)', 'g($A)', 'f(/* why */ 1)', 'comment'],
  ['f($A)', '', 'x = f(1)', 'part of an expression'],
  ['return $A', 'return g($A)', 'f = () => 1', 'does not mention'],
  ['$A as any', '$A', 'x = a as T', 'does not mention'],
  ['let $A = $B', '', 'export let a = 1;\nlet b;', 'exported'],
  ['f($A)', '$A + 1', 'f(...xs)', 'cannot stand'],
  ['[$$$A]', '[0, $$$A]', 'x = [, 1]', 'cannot stand'],
  ['if ($C) $A; else $B;', '$C ? $A : $B', 'if (c) throw e; else f();', 'cannot stand'],
])('%s → %s leaves %j, and says why', (pattern, replacement, before, reason) => {
  const { code, matches } = replacePattern(before, pattern, replacement);
  expect(code).toBe(before);
  expect(matches.map(({ leftBecause }) => leftBecause)).toEqual([expect.stringContaining(reason)]);
});

test.each(['_', '...', '$$$', 'args[0]'])('%s is refused in a replacement', (wildcard) => {
  expect(() => replacePattern('f(1)', `f(${wildcard})`, `g(${wildcard})`)).toThrow(
    'captures nothing',
  );
});

test('a wrong replacement is refused', () => {
  expect(() => replacePattern('f(1)', 'f($A)', 'g($B)')).toThrow('does not capture');
  expect(() => replacePattern('f(1)', 'f($A)', 'g(')).toThrow('does not parse');
  expect(() => replacePattern('f(1)', 'f($A)', '$A = 1')).toThrow('`1 = 1` would not parse');
});
