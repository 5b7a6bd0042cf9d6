import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createCourse } from '../../src/index.ts';

const RECURSIVE = 'function sum(n) { return n ? n + sum(n - 1) : 0; }';
const LOOPING = 'function sum(n) { let t = 0; while (n) t += n--; return t; }';
const SUM = { forbid: [{ rule: 'loop', in: 'sum' }], require: [{ rule: 'recursion', in: 'sum' }] };

/** Files whose names start with `~` are not given, but can be read. */
function judge(config: unknown, all: Record<string, string>) {
  const files = Object.entries(all).map(([path, text]) => ({ path, text }));
  const { status, files: results } = createCourse(config).checkTogether(
    files.filter(({ path }) => !path.startsWith('~')),
    { read: (path) => (`~${path}` in all ? { path, text: all[`~${path}`] ?? '' } : undefined) },
  );
  const remarks = results.flatMap(({ path, result }) =>
    result.violations.map(({ rule }) => `${path} ${rule}`),
  );
  return { status, remarks };
}

test('a requirement is met by any file, and asked of the program once', () => {
  const config = { require: ['recursion'] };
  expect(judge(config, { 'a.js': 'go();', 'b.js': RECURSIVE })).toEqual({
    status: 'valid',
    remarks: [],
  });
  expect(judge(config, { 'a.test.js': 'go();', 'b.js': '', 'c.js': '' }).remarks).toEqual([
    'b.js recursion',
  ]);
});

describe.each([
  [
    'a named import',
    'import { go } from "./lib.js"; export const sum = (n) => go(n);',
    'lib.js',
    'export const go = sum; CODE',
  ],
  [
    'a default import',
    'import go from "./lib.js"; export const sum = (n) => go(n);',
    'lib.js',
    'export default CODE',
  ],
  [
    'a namespace',
    'import * as lib from "./lib.js"; export const sum = (n) => lib.sum(n);',
    'lib.js',
    'export CODE',
  ],
  ['a re-export', 'export { sum } from "./lib.js";', 'lib.js', 'export CODE'],
  ['export *', 'export * from "./lib";', 'lib/index.ts', 'export CODE'],
  ['a compiled name', 'export { sum } from "./lib.js";', 'lib.ts', 'export CODE'],
  [
    'import()',
    'export const sum = async (n) => (await import("./lib.mjs")).sum(n);',
    'lib.mjs',
    'export CODE',
  ],
  [
    'require',
    'const { sum: go } = require("./lib"); exports.sum = (n) => go(n);',
    'lib.js',
    'CODE module.exports = { sum };',
  ],
  ['require of a function', 'exports.sum = require("./lib");', 'lib.cjs', 'module.exports = CODE'],
  [
    'a whole module passed on',
    'module.exports = require("./lib");',
    'lib.js',
    'exports.sum = CODE',
  ],
  [
    'an import of CommonJS',
    'import lib from "./lib.cjs"; export const sum = (n) => lib.sum(n);',
    'lib.cjs',
    'exports.sum = CODE',
  ],
  [
    'a file of any extension',
    'exports.sum = require("./notes.txt");',
    '~notes.txt',
    'module.exports = CODE',
  ],
  [
    "a file named as another language's",
    'exports.sum = require("./lib.py");',
    '~lib.py',
    'module.exports = CODE',
  ],
  [
    'import().then',
    'export const sum = (n) => import("./lib.js").then((lib) => lib.sum(n));',
    'lib.js',
    'export CODE',
  ],
  [
    'a factory',
    'const lib = require("./lib"); exports.sum = (n) => lib.go(n);',
    'lib.js',
    '(function (make) { module.exports = make(); })(function () { CODE return { go: sum }; });',
  ],
  [
    'a module that is passed its exports',
    'const lib = require("./lib"); exports.sum = (n) => lib.go(n);',
    'lib.js',
    '(function (own) { CODE own.go = sum; })(exports);',
  ],
  [
    'createRequire',
    'const load = createRequire(import.meta.url); export const sum = load("./lib.cjs");',
    'lib.cjs',
    'module.exports = CODE',
  ],
])('`in` follows %s', (_, main, path, lib) => {
  const files = (code: string) => ({ 'main.js': main, [path]: lib.replace('CODE', code) });

  test('to what is required', () => {
    expect(judge(SUM, files(RECURSIVE))).toEqual({ status: 'valid', remarks: [] });
  });

  test('to what is forbidden', () => {
    expect(judge(SUM, files(LOOPING)).remarks).toContain(`${path.replace('~', '')} loop`);
  });
});

test("a page's scripts share their names", () => {
  const page =
    '<script src="js/lib.js?v=2"></script><script>function sum(n) { return go(n); }</script>';
  const files = { 'index.html': page, '~js/lib.js': LOOPING.replace('sum', 'go') };
  expect(judge(SUM, files).remarks).toEqual(['index.html recursion', 'js/lib.js loop']);
});

test("of a page's scripts, the last to declare a function counts", () => {
  const page = { 'index.html': '<script src="a.js"></script><script src="b.js"></script>' };
  expect(judge(SUM, { ...page, 'a.js': LOOPING, 'b.js': RECURSIVE }).status).toBe('valid');
  expect(judge(SUM, { ...page, 'a.js': RECURSIVE, 'b.js': LOOPING }).remarks).toEqual([
    'b.js recursion',
    'b.js loop',
  ]);
});

test.each([
  ['a test', { 'sum.js': `export ${LOOPING}`, 'sum.test.js': 'import { sum } from "./sum.js";' }],
  ['a page', { 'sum.js': LOOPING, 'index.html': '<script src="sum.js"></script>' }],
])('a spare file does not stand in for the one that %s loads', (_, files) => {
  expect(judge(SUM, { ...files, 'old.js': `export ${RECURSIVE}` }).remarks).toEqual([
    'sum.js recursion',
    'sum.js loop',
  ]);
});

test("a test's own function is not the student's", () => {
  expect(
    judge(SUM, { 'sum.js': RECURSIVE, 'sum.test.js': LOOPING.replace('while', 'if (t) while') })
      .remarks,
  ).toEqual([]);
});

test('recursion through two files is recursion', () => {
  const files = {
    'even.js': 'import { odd } from "./odd.js"; export const even = (n) => !n || odd(n - 1);',
    'odd.js': 'import { even } from "./even.js"; export const odd = (n) => !!n && even(n - 1);',
  };
  expect(judge({ forbid: ['recursion'] }, files).remarks).toEqual([
    'even.js recursion',
    'odd.js recursion',
  ]);
});

test('an alias from another file is the thing it names', () => {
  const files = {
    'main.js':
      'import { M, sort } from "./lib.js"; export const top = (xs) => M.max(...sort.call(xs));',
    'lib.js': 'export const M = Math; export const { sort } = Array.prototype;',
  };
  const forbid = [
    { global: 'Math.max', in: 'top' },
    { method: 'sort', in: 'top' },
  ];
  expect(judge({ forbid }, files).remarks).toEqual(['main.js global', 'main.js method']);
});

test.each([
  [
    'a namesake beside a re-export',
    {
      'main.js': `${RECURSIVE} export { sum as old }; export { total as sum } from "./lib.js";`,
      'lib.js': 'export const total = (n) => n;',
    },
  ],
  [
    "an imported file's namesake",
    {
      'main.js': 'import "./lib.js"; export const sum = (n) => n;',
      'lib.js': `export ${RECURSIVE}`,
    },
  ],
  [
    'a declaration file',
    { 'main.js': 'go();', 'main.d.ts': 'export declare function sum(n: number): number;' },
  ],
])('%s does not stand in for the function', (_, files) => {
  expect(judge(SUM, files).status).toBe('invalid');
});

test('code that cannot be read is named in a warning, and data and Node are not', () => {
  const main =
    'require("lodash"); require("fs"); require("./a.json"); import("./a.css"); require("./gone"); require(name);';
  const { files, status } = createCourse({ forbid: ['loop'] }).checkTogether([
    { path: 'main.js', text: main },
  ]);
  expect(status).toBe('valid');
  expect(files[0]?.result.violations.map(({ message }) => message.split(' ')[0])).toEqual([
    '`lodash`',
    '`./gone`',
    'What',
  ]);
});

describe('an override that names a file', () => {
  const overrides = [{ files: '**/sum.js', require: ['recursion'] }];

  test('fails a submission that lacks it', () => {
    const [only] = createCourse({ forbid: ['var'], overrides }).checkTogether([
      { path: 'ada/Sum2.js', text: RECURSIVE },
    ]).files;
    expect(only?.result).toMatchObject({
      status: 'invalid',
      violations: [{ rule: 'missing-file' }],
    });
    expect(only?.result.violations[0]?.message).toContain('`sum.js`');
  });

  test('is met by that file or what it loads, and by no other', () => {
    const lib = { 'ada/lib.js': `export ${RECURSIVE}` };
    expect(judge({ overrides }, { 'ada/sum.js': 'export * from "./lib.js";', ...lib }).status).toBe(
      'valid',
    );
    expect(judge({ overrides }, { 'ada/sum.js': '', ...lib }).remarks).toEqual([
      'ada/sum.js recursion',
    ]);
  });

  test("asks nothing of a submission outside one student's folder", () => {
    const config = {
      forbid: ['var'],
      overrides: [{ files: 'ada/sum.js', require: ['recursion'] }],
    };
    expect(judge(config, { 'bo/main.js': '' }).status).toBe('valid');
  });
});

test('a file that does not parse is an error, and the others are still judged', () => {
  expect(judge({ forbid: ['loop'] }, { 'a.js': '(', 'b.js': LOOPING })).toEqual({
    status: 'error',
    remarks: ['b.js loop'],
  });
});

test('a function is not missed while a file that may hold it does not parse', () => {
  expect(judge(SUM, { 'a.js': 'function sum(', 'b.js': 'go();' })).toEqual({
    status: 'error',
    remarks: [],
  });
});

test('an imported picture is no code', () => {
  const files = { 'a.js': 'import logo from "./logo.svg";', '~logo.svg': '<svg></svg>' };
  expect(judge({ level: 'functional' }, files)).toEqual({ status: 'valid', remarks: [] });
});

test('moving a function into an imported file never changes a verdict', () => {
  const NAMES = ['sum', 'first', 'second'];
  const step = fc.oneof(
    fc.constantFrom(
      'while (n > 9) n--;',
      'xs.sort();',
      'xs.push(n);',
      'Math.max(n, 1);',
      'eval(n);',
      'if (n > 5) return 0;',
      'return n;',
    ),
    fc
      .tuple(
        fc.constantFrom(
          'F(n - 1);',
          'if (n) return F(n - 1);',
          'if (false) F(n);',
          'xs.map(F);',
          'const g = F; g(n);',
        ),
        fc.constantFrom(...NAMES),
      )
      .map(([text, name]) => `{ ${text.replace('F', name)} }`),
  );
  const bodies = fc.array(fc.array(step, { maxLength: 3 }), { minLength: 3, maxLength: 3 });
  const rules = [
    ...['loop', 'recursion', 'tail-recursion', 'mutation', 'higher-order-function', 'eval'].map(
      (rule) => ({ rule }),
    ),
    ...[
      { method: 'sort' },
      { global: 'Math.max' },
      { pattern: '_ - 1' },
      { keyword: 'while' },
      { outline: 'if (_) {}' },
      { expect: 'UsesLoop' },
      { expect: 'UsesRecursion' },
      { function: { body: { $has: '_ - 1' } } },
    ],
  ];
  const courses = rules.flatMap((rule) =>
    [{}, { in: 'sum' }].flatMap((limit) =>
      ['forbid', 'require'].map((list) => createCourse({ [list]: [{ ...rule, ...limit }] })),
    ),
  );
  const statuses = new Set<string>();

  fc.assert(
    fc.property(bodies, fc.constantFrom(...NAMES), fc.boolean(), (steps, moved, isCommonJs) => {
      const fileWith = (own: string[], other: string) => {
        const others = NAMES.filter((name) => !own.includes(name)).join();
        const imports = isCommonJs
          ? `const { ${others} } = require('${other}');`
          : `import { ${others} } from '${other}';`;
        const functions = own.map(
          (name) => `function ${name}(n, xs) { ${steps[NAMES.indexOf(name)]?.join(' ') ?? ''} }`,
        );
        return [
          others && imports,
          ...functions,
          isCommonJs ? `module.exports = { ${own.join()} };` : `export { ${own.join()} };`,
        ].join('\n');
      };
      const whole = [{ path: 'main.js', text: fileWith(NAMES, '') }];
      const split = [
        {
          path: 'main.js',
          text: fileWith(
            NAMES.filter((name) => name !== moved),
            './lib.js',
          ),
        },
        { path: 'lib.js', text: fileWith([moved], './main.js') },
      ];
      const verdictsOn = (files: typeof whole) =>
        courses.map((course) => course.checkTogether(files).status);
      const before = verdictsOn(whole);
      for (const status of before) statuses.add(status);
      expect(verdictsOn(split)).toEqual(before);
    }),
    { seed: 17, numRuns: 40 },
  );
  expect([...statuses].sort()).toEqual(['invalid', 'valid']);
});
