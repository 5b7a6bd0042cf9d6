import { describe, expect, test } from 'vitest';
import { functionsIn, type FunctionFacts } from '../../src/rules/functions/index.ts';

function first(source: string): FunctionFacts {
  const [facts] = functionsIn(source);
  if (!facts) throw new Error(`No function in: ${source}`);
  return facts;
}

describe('functionsIn', () => {
  test('lists nested functions and methods in source order, but no bodiless signature', () => {
    const source = `
      function open(a: string): void;
      function open(a) { const inner = () => 1; }
      abstract class Door { abstract lock(): void; close() {} }`;
    expect(functionsIn(source).map(({ name }) => name)).toEqual(['open', 'inner', 'close']);
  });

  test.each<[string, Partial<FunctionFacts>]>([
    ['const times = (x, y) => x * y', { name: 'times', syntax: 'arrow', paramCount: 2 }],
    ['function f() {}', { kind: 'function', syntax: 'declaration', returnType: null }],
    ['export async function* ticks(n: number = 3) {}', { isAsync: true, isGenerator: true }],
    ['const sum = function go() {}', { name: 'sum', syntax: 'expression' }],
    ['const f = (() => 1) as F', { name: 'f' }],
    ['exports.sum = () => 0', { name: 'sum', kind: 'function' }],
    ['module.exports = function sum() {}', { name: 'sum' }],
    ['Tree.prototype.size = function () {}', { name: 'size', kind: 'method' }],
    ['x = { area() {} }', { name: 'area', kind: 'method' }],
    ['x = { get "area"() {} }', { name: 'area', kind: 'getter' }],
    ['class A { set #n(v) {} }', { name: '#n', kind: 'setter' }],
    ['class A { constructor() {} }', { kind: 'constructor' }],
    ['class A { static of = () => 1 }', { name: 'of', kind: 'method', isStatic: true }],
    ['xs.map((x) => x)', { name: null }],
    ['function f(this: A, n): Map<string, A> {}', { paramCount: 1, returnType: 'Map<string, A>' }],
    ['class A {\n  static go() {}\n}', { position: { line: 2, column: 3 } }],
  ])('%s', (source, expected) => {
    expect(first(source)).toMatchObject(expected);
  });

  test.each([
    ['n: number = 1', { name: 'n', type: 'number', hasDefault: true, isRest: false }],
    ['...xs: string[]', { name: 'xs', type: 'string[]', isRest: true }],
    ['n?: number', { isOptional: true, hasDefault: false }],
    ['{ a }: P = {}', { name: null, type: 'P', isDestructured: true, pattern: 'object' }],
    ['[a, b]', { type: null, pattern: 'array' }],
    ['private n: number', { name: 'n', type: 'number', pattern: null }],
  ])('the parameter %s', (text, expected) => {
    const facts = first(`class A { constructor(${text}) {} }`);
    expect(facts.param(0)).toMatchObject({ ...expected, text });
  });

  test('finds a parameter by name', () => {
    const facts = first('(a, b = 2) => a');
    expect(facts.paramByName('b')).toBe(facts.param(1));
    expect(facts.paramByName('c')).toBeUndefined();
  });

  test('queries see neither into nested functions nor around the function', () => {
    const facts = first('while (go) { f = () => { if (a) { xs.map(() => { for (;;); }); } }; }');
    expect(facts.query('IfStatement CallExpression')).toHaveLength(1);
    expect(facts.has(':function')).toBe(true);
    expect(facts.has('ForStatement')).toBe(false);
    expect(facts.body.has('WhileStatement IfStatement')).toBe(false);
    expect(() => facts.has('IfStatment')).toThrow(/not an ESTree node type/);
  });

  test.each([
    [
      'function f() { if (a) return; g(() => { return 1; }); return 2; }',
      { statementCount: 3, isBlock: true, returns: [null, '2'] },
    ],
    ['(x) => x + 1', { statementCount: 1, isExpression: true, text: 'x + 1', returns: ['x + 1'] }],
    ['() => { go(); }', { text: 'go();', returns: [] }],
  ])('the JSON of %s', (source, body) => {
    expect(JSON.parse(JSON.stringify(first(source)))).toMatchObject({ isAsync: false, body });
  });

  test('the filename picks the language', () => {
    expect(() => functionsIn('(n: number) => n', { filename: 'a.js' })).toThrow();
    expect(functionsIn('<script>function f() {}</script>', { filename: 'a.html' })).toHaveLength(1);
  });
});
