import { expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';
import { libraryNeedsOf, smallestLibrary } from '../../src/rules/library/smallest-library.ts';
import { parse } from '../../src/syntax/parse.ts';

const STACK = 'class Stack { push(x) { this.top = x; } size() { return 1; } }';

const NEEDS: [source: string, library: string[]][] = [
  ['eval("for (;;) {}");', ['eval']],
  ['function f(xs) { return xs.sort().length; }', ['.length', '.sort']],
  [
    'Math.floor(1); window.Math["max"](1); const { min } = Math;',
    ['Math.floor', 'Math.max', 'Math.min'],
  ],
  ['const M = Math; M.floor(1); Math.abs(1);', ['Math']],
  ['(name) => Math[name](1);', ['Math']],
  ['const { floor, ...rest } = Math;', ['Math']],
  ['const g = globalThis;', ['globalThis']],
  ['Object.keys({}).map(Number);', ['.map', 'Number', 'Object.keys']],
  [
    'Math.PI.toFixed(2); process.stdout.write("");',
    ['.toFixed', 'Math.PI', 'process.stdout.write'],
  ],
  ['Array.prototype.sort.call(xs);', ['.call', '.prototype', '.sort', 'Array', 'xs']],
  ['function f(g) { return g.constructor("x"); }', ['.constructor']],
  ['function f({ length }, xs) { const { sort } = xs; return sort(); }', ['.length', '.sort']],
  ['const decoy = { sort() {} }; export const f = (xs) => xs.sort();', ['.sort']],
  ['function f(xs) { xs.length = 0; return xs.length; }', ['.length']],
  ['function f(node) { return [node.next, node.name, node.area(), undefined, NaN]; }', []],
  ['function f(Math) { return Math.random(); } total = 0; total;', []],
  [`${STACK} const s = new Stack(); s.push(1); s.size();`, []],
  [`${STACK} function f(s) { s.push(1); } f(new Stack());`, []],
  [`${STACK} function f(s) { s.push(1); } f(new Stack()); f([]);`, ['.push']],
  [
    'function T() { this.size = 0; } T.prototype.add = function (t) { return t.size; }; new T().add();',
    [],
  ],
  [
    "import * as R from 'ramda'; import { List, xs } from './a.js'; R.map(); xs.map(); new List().push();",
    [],
  ],
  ["const { sort } = require('./a.js'); sort(); module.exports = { sort }; exports.a = 1;", []],
  ['class Dog { toString() {} } for (const d of [new Dog()]) d.toString();', []],
  ['export class V { add(o) {} twice(o) { return o.add(o); } }', []],
  ['export class V { sort() {} first(xs) { return xs.sort() && xs[0]; } }', ['.sort']],
  ["import { S, make } from './s.js'; class T extends S { m() { this.push(make().add()); } }", []],
  ['interface P { push(): void } const f = (p: P, q) => p.push(q.size, __dirname);', []],
  ['const f = (xs) => new Set(xs).size;', ['.size', 'Set']],
  ['let floor; ({ floor } = Math);', ['Math.floor']],
  ['function f(xs) { xs.s = xs.sort; return xs.s(); }', ['.sort']],
  ['(function () { return this; })().Math.max(); var eval; eval("1");', ['Math.max', 'eval']],
  ["const call = (o, k) => o[k](); call([2, 1], 'sort');", ['.sort']],
  ['function f(o = { sort() {} }) { o.sort(); } f([2, 1]);', ['.sort']],
  ['const f = (xs: Array<number>, m: Map<1, 2>) => xs[0];', []],
];

test.each(NEEDS)('%s needs %j', (source, library) => {
  expect(smallestLibrary([libraryNeedsOf(parse(source))]).library).toEqual(library);
  expect(createCourse({ library }).check(source).violations).toEqual([]);
  for (const entry of library) {
    const fewer = library.filter((other) => other !== entry);
    expect(createCourse({ library: fewer }).check(source).status, entry).toBe('invalid');
  }
});

test.each([
  ['const m = Math;', 'This course uses only some of `Math`'],
  ['Math.ceil(1);', '`Math.ceil` is not among'],
  ["export const f = (xs) => xs['so' + 'rt']();", 'only known when the program runs'],
])('%s is explained', (source, message) => {
  const { violations } = createCourse({ library: ['Math.floor'] }).check(source);
  expect(violations).toMatchObject([
    { rule: 'library', message: expect.stringContaining(message) as unknown },
  ]);
});

test('groups stand for their entries, and an override adds to the list', () => {
  const course = createCourse({
    library: ['pure-array-methods', 'console'],
    overrides: [{ files: 'week2', library: ['maths'] }],
  });
  const source = 'console.log([1].map(Math.sqrt));';
  const statusIn = (filename: string) => course.check(source, { filename }).status;
  expect(['week1/a.js', 'week2/a.js'].map(statusIn)).toEqual(['invalid', 'valid']);
});

test("another script's function is no built-in", () => {
  const files = [
    { path: 'a.js', text: 'help();' },
    { path: 'b.js', text: 'function help() {}' },
  ];
  expect(createCourse({ library: [] }).checkTogether(files).status).toBe('valid');
});

test.each([
  ['.lenght', 'The nearest is ".length"'],
  ['Math.flor', 'The nearest is "Math.floor"'],
  ['Array.map', 'The nearest is ".map"'],
  ['pure-arrays', 'The nearest is "pure-array-methods"'],
])('the entry %s is a config error', (entry, message) => {
  expect(() => createCourse({ library: [entry] })).toThrow(message);
});
