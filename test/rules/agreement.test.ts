import { describe, expect, it } from 'vitest';
import { Program } from '../../src/analysis/program.ts';
import { regionOf, type Purpose } from '../../src/analysis/region.ts';
import { RULE_ENTRY } from '../../src/course/read-rule.ts';
import { searchOf } from '../../src/rules/rule.ts';
import { parse } from '../../src/syntax/parse.ts';

/** One question in the words of each kind of rule, with a statement that says yes to it. */
const QUESTIONS: { statement: string; entries: object[] }[] = [
  {
    statement: 'while (n) n--;',
    entries: [
      { rule: 'while' },
      { expect: 'UsesWhile' },
      { edl: 'uses while' },
      { pattern: 'while (_) _;' },
      { function: { body: { $has: 'while (_) _;' } } },
    ],
  },
  {
    statement: 'n.reduce(add);',
    entries: [
      { method: 'reduce' },
      { expect: 'Calls:reduce' },
      { edl: 'count(calls `reduce`) >= 1' },
      { pattern: '_.reduce(...)' },
      { function: { body: { $has: '_.reduce(...)' } } },
    ],
  },
  {
    statement: 'const go = (k) => k && go(k - 1); go(n);',
    entries: [
      { rule: 'recursion' },
      { expect: 'UsesRecursion' },
      { expect: 'DeclaresRecursively' },
    ],
  },
];

const VIEWS = {
  forbid: ['forbid', {}],
  require: ['require', {}],
  'forbid in': ['forbid', { in: 'f' }],
  'require in': ['require', { in: 'f' }],
  'forbid only in': ['forbid', { in: 'f', transitive: false }],
  'require only in': ['require', { in: 'f', transitive: false }],
} as const;

type View = keyof typeof VIEWS;

const EVERYWHERE = Object.keys(VIEWS) as View[];
const REACHED: View[] = ['forbid', 'require', 'forbid in', 'require in'];
const ELSEWHERE: View[] = ['forbid', 'require'];
const DEAD: View[] = ['forbid', 'forbid in', 'forbid only in'];

/** `@` stands for the statement, and `---` starts the file b.js. The views are those that find it. */
const PROGRAMS: [name: string, source: string, views: View[]][] = [
  ['nowhere', 'function f(n) { return n; }', []],
  ['in a declaration', 'function f(n) { @ }', EVERYWHERE],
  ['in an arrow', 'export const f = (n) => { @ };', EVERYWHERE],
  ['in a CommonJS export', 'exports.f = function (n) { @ };', EVERYWHERE],
  ['in a method', 'export class A { f(n) { @ } }', EVERYWHERE],
  ['under another name', 'function g(n) { @ } export { g as f };', EVERYWHERE],
  ['assigned later', 'let f; f = (n) => { @ };', EVERYWHERE],
  ['in a callback', 'function f(xs) { xs.forEach((n) => { @ }); }', EVERYWHERE],
  ['in a helper', 'function g(n) { @ } export function f(n) { g(n); }', REACHED],
  ['behind an alias', 'function g(n) { @ } const h = g; function f(n) { h(n); }', REACHED],
  ['in a helper passed on', 'function g(n) { @ } function f(xs) { xs.map(g); }', REACHED],
  ['in another method', 'class A { g(n) { @ } f(n) { this.g(n); } }', REACHED],
  [
    'imported',
    "import { g } from './b.js'; export function f(n) { g(n); } --- export function g(n) { @ }",
    REACHED,
  ],
  [
    'required',
    "const b = require('./b'); exports.f = (n) => b.g(n); --- exports.g = (n) => { @ };",
    REACHED,
  ],
  ['re-exported', "export { f } from './b.js'; --- export function f(n) { @ }", EVERYWHERE],
  ['in a neighbour', 'function g(n) { @ } function f(n) { return n; }', ELSEWHERE],
  ['hidden by a parameter', 'function g(n) { @ } function f(g) { g(); }', ELSEWHERE],
  ['only mentioned', 'function g(n) { @ } function f() { return typeof g; }', ELSEWHERE],
  ['in a namesake', 'function g() { function f(n) { @ } f(); } function f() {}', ELSEWHERE],
  ['in an unused function', 'function g(n) { @ } export function f() {}', ['forbid']],
  ['in a replaced definition', 'function f(n) { @ } function f(n) {}', ['forbid']],
  ['after return', 'function f(n) { return n; @ }', DEAD],
  ['behind false', 'function f(n) { if (false) { @ } }', DEAD],
  [
    'called by dead code',
    'function g(n) { @ } export function f() { false && g(); }',
    ['forbid', 'forbid in'],
  ],
];

function finds(entry: object, purpose: Purpose, source: string): boolean {
  const files = source
    .split('---')
    .map((text, index) => parse(text, { filename: index === 0 ? 'a.js' : 'b.js' }));
  const { rule } = RULE_ENTRY.read(entry, purpose)({ under: purpose });
  const { findings, obstacle } = searchOf(rule)(regionOf(new Program(files), purpose));
  expect(obstacle).toBeUndefined();
  return findings.length > 0;
}

function viewsThatFind(entry: object, source: string): View[] {
  return EVERYWHERE.filter((view) =>
    finds({ ...entry, ...VIEWS[view][1] }, VIEWS[view][0], source),
  );
}

describe.each(QUESTIONS)('$statement', ({ statement, entries }) => {
  describe.each(entries)('%j', (entry) => {
    it.each(PROGRAMS)('%s', (_, source, views) => {
      expect(viewsThatFind(entry, source.replace('@', statement))).toEqual(views);
    });
  });
});

describe.each(PROGRAMS)('a loop %s', (_, template, views) => {
  const source = template.replace('@', 'while (n) n--;');

  it('is forbidden by a required `Not:`, and required by a forbidden one', () => {
    const found = EVERYWHERE.filter((view) => {
      const [purpose, limit] = VIEWS[view];
      return !finds(
        { expect: 'Not:UsesLoop', ...limit },
        purpose === 'forbid' ? 'require' : 'forbid',
        source,
      );
    });
    expect(found).toEqual(views);
  });

  it.each(['forbid', 'require'] as const)(
    'is found under %s by EDL scopes as by `in`',
    (purpose) => {
      const alone = views.includes(`${purpose} only in`);
      expect(finds({ edl: 'through `f` uses loop' }, purpose, source)).toBe(
        views.includes(`${purpose} in`),
      );
      expect(finds({ edl: 'within `f` uses loop' }, purpose, source)).toBe(alone);
      expect(finds({ expect: 'UsesLoop', binding: 'Intransitive:f' }, purpose, source)).toBe(alone);
    },
  );
});

it.each([{ expect: 'DeclaresFunction:g' }, { function: { name: 'g' } }])(
  '%j is met by a function that nothing uses',
  (entry) => {
    expect(finds(entry, 'require', 'function g() { return 1; } export const a = 1;')).toBe(true);
  },
);

it.each([
  [
    '`binding` follows mentions, and `in` calls',
    'function g(n) { while (n) n--; } function f() { return typeof g; }',
    { expect: 'UsesLoop', binding: 'f' },
    { expect: 'UsesLoop', in: 'f' },
  ],
  [
    '`DeclaresRecursively` is not mutual recursion',
    'const f = (n) => n && g(n - 1), g = (n) => f(n);',
    { expect: 'UsesRecursion' },
    { expect: 'DeclaresRecursively' },
  ],
  [
    'an inner function that is never called is in `f`, but its recursion is not',
    'function f() { function g(n) { while (n) g(n); } }',
    { expect: 'UsesLoop', in: 'f' },
    { expect: 'UsesRecursion', in: 'f' },
  ],
  [
    '`function` sees nothing outside functions',
    'while (n) n--;',
    { pattern: 'while (_) _;' },
    { function: { body: { $has: 'while (_) _;' } } },
  ],
  [
    'a pattern is syntax, so `while` is not `do…while`',
    'do n--; while (n);',
    { rule: 'while' },
    { pattern: 'while (_) _;' },
  ],
  [
    '`Calls` goes by the name as written, and `method` through aliases',
    'const { reduce: fold } = Array.prototype; fold.call(xs, add);',
    { method: 'reduce' },
    { expect: 'Calls:reduce' },
  ],
  [
    "`method` is the built-in, and `Calls` also the student's own",
    'class A { reduce() {} f() { this.reduce(); } }',
    { expect: 'Calls:reduce' },
    { method: 'reduce' },
  ],
])('on purpose, %s', (_, source, finding, notFinding) => {
  expect([finds(finding, 'forbid', source), finds(notFinding, 'forbid', source)]).toEqual([
    true,
    false,
  ]);
});
