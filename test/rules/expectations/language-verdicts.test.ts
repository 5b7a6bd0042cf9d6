import { expect, test } from 'vitest';
import { createCourse } from '../../../src/node.ts';

const statusOf = (config: object, filename: string, text: string) =>
  createCourse(config).check(text, { filename }).status;

test.each([
  ['a.py', 'def total(xs):\n    total = sum(xs)\n    return total\n', false],
  ['a.py', 'def count(xs, x):\n    return xs.count(x)\n', false],
  ['a.py', 'def down(n):\n    return n and down(n - 1)\n', true],
  [
    'a.py',
    'class T:\n    def size(self):\n        return self.left.size() if self.left else 0\n',
    true,
  ],
  ['A.java', 'class A { int age; int age() { return age; } }', false],
  ['A.java', 'class A { int max(int a) { return Math.max(a, 0); } }', false],
  ['A.java', 'class A { static int f(int n) { return n == 0 ? 0 : A.f(n - 1); } }', true],
  ['A.java', 'class A { int f(int n) { return n == 0 ? 0 : f(n - 1); } }', true],
  ['a.rb', 'class Bag\n  def name; @name; end\nend\n', false],
  ['a.hs', 'size [] = 0\nsize (_:xs) = 1 + size xs\n', true],
  ['a.pl', 'up(X, Y) :- parent(X, Z), up(Z, Y).\n', true],
])('%s: %j is recursive: %s', (filename, text, isRecursive) => {
  for (const inspection of ['UsesRecursion', 'DeclaresRecursively']) {
    const met = statusOf({ require: [{ expect: inspection }] }, filename, text) === 'valid';
    const broken = statusOf({ forbid: [{ expect: inspection }] }, filename, text) === 'invalid';
    expect([met, broken], inspection).toEqual([isRecursive, isRecursive]);
  }
});

test.each([
  ['a.c', 'int f(int a) { int m; if (a) g(); m = a; else m = 1; return m; }', 'error'],
  ['a.c', 'int main() { return 0; }\nreturn 1;', 'error'],
  ['a.c', '#include <stdio.h>', 'valid'],
  ['a.rb', 'def f\n 1\nend\nend\n', 'error'],
  ['a.rb', 'def empty?(range)\n range.end\nend\n', 'valid'],
  ['A.java', 'class A { f() { return 1; } }', 'error'],
  ['A.java', "class A { char c = 'ab'; }", 'error'],
  ['A.java', "enum A { B; A() {} char c = '\\n'; }", 'valid'],
  [
    'a.php',
    '<?php class Pet { function __toString() {} } if ($ok) { ?> <p>Hi</p> <?php }',
    'valid',
  ],
  ['a.py', 'if __name__ == "__main__":\n    main()\n', 'valid'],
])('%s: %j is %s', (filename, text, status) => {
  const forbid = ['HasWrongCaseIdentifiers', 'HasEmptyIfBranches', 'DoesTypeTest'].map((smell) => ({
    smell,
  }));
  expect(statusOf({ forbid }, filename, text)).toBe(status);
});
