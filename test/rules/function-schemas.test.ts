import { describe, expect, test } from 'vitest';
import {
  functionsIn,
  verifyFunction,
  type FunctionSchema,
} from '../../src/rules/functions/index.ts';

type Case = [title: string, schema: FunctionSchema, right: string, wrong: string];

const body = (code: string): string => `async function f(a, b) { ${code} }`;
const inBody = ([title, schema, right, wrong]: Case): Case => [
  title,
  schema,
  body(right),
  body(wrong),
];

const SIGNATURES: Case[] = [
  ['the expression of an arrow', { body: 'a + b' }, '(a, b) => a + b', '(a, b) => a - b'],
  ['a union in any order', { returnType: 'A | null' }, '(): null | A => a', '(): null | B => a'],
  ['each side of ?:', { returns: { $not: 'null' } }, '(a) => a ? 1 : 2', '(a) => a ? null : 2'],
  ['a ?: that is asked for', { returns: '_ ? _ : 2' }, '(a) => a ? 1 : 2', '(a) => 2'],
  [
    'a snippet of a function',
    'function _(args[0]: any, args[1]: any) { return args[0] * args[1] }',
    'const area = (w: number, h: number): number => (w * h)',
    'const area = (w, h) => w * w',
  ],
  [
    'a snippet is the whole function',
    '(n) => n',
    'function f(n) { return n; }',
    'function f(n) { n++; return n; }',
  ],
  ['a snippet of a declaration', 'const id = (n) => n', 'let id = (n) => n', 'let same = (n) => n'],
  [
    'a named snippet',
    'function id(n) { return n }',
    'const id = (n) => n',
    'const same = (n) => n',
  ],
  [
    'names to choose from',
    { name: { $or: ['open', 'begin', /^load/] } },
    'function loadAll() {}',
    'function unload() {}',
  ],
  ['$regex', { name: { $regex: '^is', $flags: 'i' } }, 'function IsOdd() {}', '() => 1'],
  [
    'a dotted name',
    { name: 'B.n', paramCount: 1 },
    'class B { n(x) {} }',
    'class A { n(x) {} } class B { n() {} }',
  ],
  [
    'an exported alias',
    { name: 'sum' },
    'function go() {} export { go as sum }',
    'class sum { go() {} }',
  ],
  [
    'no nested namesake',
    { name: 'sum', async: true },
    'async function sum() {}',
    'function sum() {} function g() { async function sum() {} }',
  ],
  [
    'the last declaration',
    { name: 'f', paramCount: 1 },
    'function f() {} function f(a) {}',
    'function f(a) {} function f() {}',
  ],
  [
    'kind',
    { name: 'n', kind: 'setter' },
    'function n() {} x = { get n() {}, set n(v) {} }',
    'x = { n(v) {} }',
  ],
  ['syntax', { syntax: { $not: 'arrow' } }, 'function f() {}', '() => 1'],
  ['arrow', { arrow: true }, '() => 1', 'function f() {}'],
  ['static', { static: true }, 'class A { static f() {} }', 'class A { f() {} }'],
  ['generator', { generator: true }, 'function* f() {}', 'function f() {}'],
  ['a function as a matcher', { paramCount: (n) => n > 1 }, '(a, b) => 1', '(a) => 1'],
  ['params by name', { params: ['a', '_'] }, '(a, z) => 1', '(a, z, c) => 1'],
  ['open params', { params: [{ hasDefault: true }, '...'] }, '(a = 1, b) => 1', '() => 1'],
  [
    'rest and patterns',
    { params: [{ pattern: 'object' }, { isRest: true }] },
    '({ a }, ...r) => 1',
    '([a], ...r) => 1',
  ],
  [
    'spaces in types',
    { params: [{ type: 'Map<string,number>' }] },
    '(m: Map< string, number >) => 1',
    '(m: Map<string, string>) => 1',
  ],
  [
    'any in a type',
    { returnType: 'Promise<any>' },
    '(): Promise<User[]> => x',
    '(): Set<User> => x',
  ],
  ['any needs an annotation', { returnType: 'any' }, '(): string => x', '() => x'],
  [
    'any is no wildcard in the solution',
    { returnType: 'string' },
    '(): string => x',
    '(): any => x',
  ],
  ['a type predicate', { returnType: 'x is Cat' }, '(x): x is Cat => y', '(x): x is Dog => y'],
  ['$oneOf', { $oneOf: [{ async: true }, { arrow: true }] }, '() => 1', 'async () => 1'],
  [
    '$and',
    { $and: [{ async: true }, { $not: { arrow: true } }] },
    'async function f() {}',
    'async () => 1',
  ],
  ['an implicit return', { body: 'return a' }, '(a) => a', '(a) => { a; }'],
  [
    '$has and an implicit return',
    { body: { $has: 'return a + 1' } },
    '(a) => (a + 1)',
    '(a) => a + 2',
  ],
  ['returns of an arrow', { returns: '{ a: 1 }' }, '() => ({ a: 1 })', '() => ({ a: 2 })'],
  [
    'a destructured argument',
    { returns: 'args[0] + 1' },
    '({ n }) => n + 1',
    '({ n }, m) => m + 1',
  ],
];

const BODIES: Case[] = [
  ['an empty body has nothing', { body: { $has: '_' } }, 'go();', ''],
  [
    'steps in order',
    {
      body: { $match: ['const row = await load(_)', '...', 'return row.id'], $none: ['debugger'] },
    },
    'const row = await load(a); log(); log(); return row.id;',
    'const row = await load(a); debugger; return row.id;',
  ],
  [
    '$match is anchored',
    { body: { $match: ['go()', 'return _'] } },
    'go(); return 1;',
    'log(); go(); return 1;',
  ],
  [
    'a policy for handlers',
    {
      async: true,
      body: {
        $match: ['const who = await signIn(_)', '...', 'return _'],
        $has: ['try { ... } catch (_) { ... }'],
      },
    },
    'const who = await signIn(a); try { go(); } catch (e) { log(e); } return who;',
    'const who = await signIn(a); go(); return who;',
  ],
  ['_ is one node', { body: 'console.log(_)' }, 'console.log(a + b);', 'console.log(a, b);'],
  ['names count', { body: 'return a + b' }, 'return (a + b);', 'return b + a;'],
  ['kinds of declaration', { body: 'const n = 1' }, 'var n = 1;', 'var n = 2;'],
  ['shorthand', { returns: '{ a }' }, 'return { a: a };', 'return { a: b };'],
  [
    'spellings of a number',
    { returns: '16' },
    'if (a) return 0x10; return 0b10000;',
    'return 0x16;',
  ],
  [
    'operators in body',
    { body: { $or: ['return a', { $has: 'throw _' }] } },
    'if (a) throw b;',
    'return b;',
  ],
  [
    'operators hold for each return',
    { returns: { $or: [true, 'false'] } },
    'if (a) return true; return false;',
    'if (a) return true; return 0;',
  ],
  ['$not in returns', { returns: { $not: 'null' } }, 'return a;', 'if (a) return null; return a;'],
  [
    'returns are the own ones',
    { returns: 'return a;' },
    'g(() => { return b; }); return a;',
    'g(() => { return a; });',
  ],
  [
    "a callback's return is not had",
    { body: { $has: 'return a' } },
    'if (b) return a;',
    'g(() => a);',
  ],
  [
    'the returns helper',
    { returns: (value) => value.isCall('load') || value.isBinaryOp('-', '_', '_') },
    'if (a) return load(a); return a - b;',
    'if (a) return save(a); return a - b;',
  ],
  [
    'literals and names',
    { returns: (value) => value.isLiteral(-1) || value.isIdentifier('args[1]') },
    'if (a) return -1; return b;',
    'if (a) return 1; return b;',
  ],
  [
    'custom',
    { custom: (fn) => fn.paramCount > 0 && fn.body.has('VariableDeclaration') },
    'let c;',
    'go();',
  ],
  [
    'custom in body',
    { body: { custom: ({ statementCount }) => statementCount < 2 } },
    'go();',
    'go(); go();',
  ],
  [
    '$has looks at any depth',
    { body: { $has: 'go(_)' } },
    'if (a) { while (b) go(1); }',
    'if (a) stop(1);',
  ],
  [
    '$none looks at any depth',
    { body: { $none: 'debugger' } },
    'if (a) go();',
    'if (a) { g(() => { debugger; }); }',
  ],
  [
    'strict counts parentheses',
    { strict: true, body: 'return a*b' },
    'return a * b;',
    'return (a * b);',
  ],
  ['strict returns', { strict: true, returns: 'a*b' }, 'return a * b;', 'return (a * b);'],
  [
    'strict returns of an object',
    { strict: true, returns: '{ a: 1, b }' },
    'return { a: 1, b };',
    'return { a: 1, b: b };',
  ],
  [
    'strict reaches into operators',
    { strict: true, $or: [{ body: ['let c', 'go()'] }] },
    'let c; go();',
    'var c; go();',
  ],
];

test.each([...SIGNATURES, ...BODIES.map(inBody)])('%s', (_title, schema, right, wrong) => {
  expect(verifyFunction(right, schema).failures).toEqual([]);
  // A callback in a body is a function too, and must not be the one that is judged.
  const subject = wrong.startsWith('async function f(a, b)') ? functionsIn(wrong)[0] : wrong;
  expect(verifyFunction(subject ?? '', schema).passed).toBe(false);
});

test.each([
  ['if (a) return 1; else throw b;', true],
  ['if (a) return 1;', false],
  ['if (a) return; return 1;', false],
  ['throw a;', false],
  ['while (true) { if (a) return 1; }', true],
  ['while (true) { if (a) break; return 1; }', false],
  ['out: for (;;) { for (;;) break out; return 1; }', false],
  ['for (;;) { switch (a) { case 1: break; default: return 1; } }', true],
  ['for (const x of a) return 1;', false],
  ['do { return 1; } while (a);', true],
  ['do { if (b) continue; return 1; } while (a);', false],
  ['switch (a) { case 1: case 2: return 1; default: return 1; }', true],
  ['switch (a) { case 1: return 1; }', false],
  ['try { return 1; } catch { log(); }', false],
  ['try { return 1; } finally { log(); }', true],
  ['return 1; function helper() {}', true],
])('whether every path returns: %s', (code, passed) => {
  expect(verifyFunction(body(code), { name: 'f', returns: '1' }).passed).toBe(passed);
});

describe('failures', () => {
  test.each<[FunctionSchema, string]>([
    [{ name: 'sum' }, 'This exercise needs a function named `sum`, and there is none.'],
    [{ async: false }, '`f` should not be async, but it is async.'],
    [
      { paramCount: { $or: [0, 1] } },
      '`f` should take no parameters or take 1 parameter, but it takes 2 parameters.',
    ],
    [
      { params: ['a', { type: 'number' }] },
      'Parameter 2 of `f` should have the type `number`, but it has no type.',
    ],
    [
      { returns: 'a' },
      '`f` should always return `a`, but it can reach its end without a `return`.',
    ],
    [
      { body: { $none: 'return _' } },
      '`f` should not contain `return _`, but line 1 has `return a;`.',
    ],
  ])('%j', (schema, summary) => {
    expect(verifyFunction(body('if (b) return a;'), schema).summary).toBe(summary);
  });

  test('tell of the nearest miss, with what was expected and found', () => {
    const source = 'function far() {} async function near(a) {}';
    expect(verifyFunction(source, { async: true, paramCount: 2 }).failures).toEqual([
      {
        path: 'paramCount',
        message: '`near` should take 2 parameters, but it takes 1 parameter.',
        expected: 2,
        actual: 1,
      },
    ]);
  });

  test('a source without functions fits nothing', () => {
    expect(verifyFunction('let a;', { $not: { async: true } }).passed).toBe(false);
  });
});

test.each<[unknown, string]>([
  [{ body: { $none: ['debugger', 'if ('] } }, 'body.$none[1]: '],
  [{ $or: [{ async: true }, { returns: 'a +' }] }, '$or[1].returns: '],
  [{ returns: 'if (a) b' }, 'returns: '],
  [{ returnType: 'Map<' }, 'returnType: '],
  [{ parms: [] }, 'no key "parms"'],
  [{ params: [{ typ: 'A' }] }, 'params[0]: There is no key'],
  [{ params: ['...', 'a'] }, 'params[0]: '],
  [{ kind: 'arrow' }, 'kind: Expected "function" or "method"'],
  [{ async: 'yes' }, 'async: Expected true or false'],
  [{ paramCount: /1/ }, 'paramCount: Expected a whole number'],
  [{ name: { $regex: '(' } }, 'name: Invalid regular expression'],
  [{ name: 'sum()' }, 'name: Expected a name like'],
  [{ body: {} }, 'body: It asks for nothing'],
  [{ $and: [] }, '$and: This list is empty'],
  [{ custom: 'true' }, 'custom: Expected a function'],
  ['sum', 'Expected a whole function'],
  [null, 'Expected a snippet of a function'],
])('%j is refused before any function is seen', (schema, message) => {
  const verify = (): unknown => verifyFunction('', schema as FunctionSchema);
  expect(verify).toThrow(TypeError);
  expect(verify).toThrow(message);
});

test('an async hook is refused, as its promise would pass everything', () => {
  const schema: unknown = { custom: () => Promise.resolve(false) };
  expect(() => verifyFunction('() => 1', schema as FunctionSchema)).toThrow('must not be async');
});
