import { Choices } from '../rewrite/generated/choices.ts';

/* Programs in Source §1 to §3, about half of them with one thing from outside the chapter. */

const ODD_EXPRESSIONS = [
  ...['a ** 2', '+a', 'a == b', 'a != b', 'typeof a', 'void 0', 'a & b', '~a', 'a << 1', 'a ?? b'],
  ...['a in b', 'a instanceof b', 'a.b', 'a?.b', 'a[0]', '[a, b]', '[a, , b]', '[a,]', '[...a]'],
  ...[
    'f(...a)',
    'f(a,)',
    '({})',
    'null',
    '/a/',
    '1n',
    '1_0',
    '010',
    '0x1F',
    '0b1',
    '1e3',
    '"\\01"',
  ],
  ...['`a${b}`', 'f`a`', '(a, b)', '(a = 1)', '(a += 1)', 'a++', '--a', '(a[0] = 1)', 'new f()'],
  ...['this', 'eval("a")', 'arguments', 'function () { return 1; }', '(x = 1) => x', '(...x) => x'],
  ...[
    '([x]) => x',
    'async x => x',
    '(x,) => x',
    'delete a[0]',
    'undefined',
    'class {}',
    'import("a")',
  ],
];

const ODD_STATEMENTS = [
  ...['let p = 1;', 'let p;', 'var p = 1;', 'const p = 1, q = 2;', 'const [p] = a;', 'f(a)', ';'],
  ...['if (a) { f(); }', 'if (a) f(); else { g(); }', 'if (a) { f(); } else if (b) { g(); }'],
  ...['while (a) { break; }', 'while (a) f();', 'do { f(); } while (a);', 'for (;;) { f(); }'],
  ...['for (let i = 0; i < 3; i = i + 1) { continue; }', 'for (const i = 0; a; f()) { f(); }'],
  ...['for (let i = 0; i < 3; i++) { f(); }', 'for (const p of a) { f(); }', 'switch (a) {}'],
  ...['for (const p in a) { f(); }', 'try { f(); } catch (e) {}', 'throw a;', 'p: { f(); }'],
  ...[
    'function p() { return; }',
    'function p(x, x) { return x; }',
    'function p() {};',
    'debugger;',
  ],
  ...['function p() {} function p() {}', 'function* p() { yield 1; }', 'class P {}', 'return 1;'],
  ...['const package = 1;', 'with (a) { f(); }', '"use strict";', 'function p(...x) { return x; }'],
];

const ODD_MODULE_LINES = [
  ...['import { p } from "m";', 'import { p as q } from "m";', 'import p from "m";', 'import "m";'],
  ...['import * as p from "m";', 'import { default as p } from "m";', 'import { p, } from "m";'],
  ...['export const p = 1;', 'export function p() { return 1; }', 'export default 1;'],
  ...['const p = 1; export { p };', 'const p = 1; export { p as default };', 'export * from "m";'],
  ...['export { p } from "m";', 'import { p } from "m"'],
];

export function writeSourceProgram(numbers: number[], chapter: number): string {
  const choices = new Choices(numbers);
  let oddities = choices.oneIn(3) ? 0 : 1;
  let names = 0;
  const isOdd = (odds: number) => oddities > 0 && choices.oneIn(odds) && oddities-- > 0;

  function expression(depth: number): string {
    if (isOdd(8)) return `(${choices.pick(ODD_EXPRESSIONS)})`;
    if (depth === 0) return choices.pick(['a', 'b', '1', '2.5', '"s"', 'true', '`t`', '-1']);
    const inner = () => expression(depth - 1);
    const operator = () => choices.pick('+ - * / % === !== < <= > >= && ||'.split(' '));
    return choices.among({
      binary: [3, () => `(${inner()} ${operator()} ${inner()})`],
      unary: [1, () => `${choices.pick(['!', '-'])}(${inner()})`],
      choice: [1, () => `(${inner()} ? ${inner()} : ${inner()})`],
      call: [2, () => `f(${inner()}, ${inner()})`],
      arrow: [1, () => `(x => ${inner()})`],
      null: chapter >= 2 && [1, () => 'null'],
      array: chapter >= 3 && [1, () => `[${inner()}][${inner()}]`],
    });
  }

  function statement(depth: number): string {
    if (isOdd(5)) return choices.pick(ODD_STATEMENTS);
    const value = () => expression(choices.below(3));
    const block = () => `{\n${statement(depth - 1)}\n}`;
    const nests = depth > 0;
    return choices.among({
      constant: [2, () => `const n${names++} = ${value()};`],
      call: [2, () => `f(${value()});`],
      function: nests && [
        2,
        () => `function n${names++}(a, b) {\n${statement(depth - 1)}\nreturn ${value()};\n}`,
      ],
      if: nests && [2, () => `if (${value()}) ${block()} else ${block()}`],
      block: nests && [1, block],
      variable: chapter >= 3 && [1, () => `let n${names++} = ${value()};`],
      assignment: chapter >= 3 && [1, () => `a[0] = ${value()};`],
      while: chapter >= 3 && nests && [1, () => `while (${value()}) ${block()}`],
    });
  }

  const head = isOdd(8) ? [choices.pick(ODD_MODULE_LINES)] : [];
  return [...head, statement(2), statement(2), statement(1)].join('\n');
}
