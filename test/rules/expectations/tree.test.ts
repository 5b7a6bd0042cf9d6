import { describe, expect, test } from 'vitest';
import { toMulangJson, type MulangContents } from '../../../src/rules/expectations/tree/json.ts';
import { isDeclaration, termsIn, type Term } from '../../../src/rules/expectations/tree/terms.ts';
import { treeOf } from '../../../src/rules/expectations/tree/translate.ts';
import { parse } from '../../../src/syntax/parse.ts';

function tree(source: string): Term {
  return treeOf(parse(source).program);
}

/** The JSON in short: `Tag(contents)`, with `$x` for a reference and numbers bare. */
function brief(json: MulangContents): string {
  if (Array.isArray(json)) return `[${json.map(brief).join(' ')}]`;
  if (typeof json !== 'object' || json === null) return String(json);
  const { tag, contents } = json;
  const inside = Array.isArray(contents) ? contents.map(brief).join(' ') : brief(contents);
  if (tag === 'Reference') return `$${inside}`;
  if (['MuNumber', 'Primitive', 'VariablePattern', 'UnguardedBody'].includes(tag)) return inside;
  return inside === '' ? tag : `${tag}(${inside})`;
}

function expectTree(source: string, expected: string): void {
  expect(brief(toMulangJson(tree(source)))).toBe(expected);
}

function declared(source: string): string[] {
  return termsIn(tree(source))
    .filter(isDeclaration)
    .map(({ tag, name }) => `${tag} ${name}`);
}

test('the JSON has equations, patterns and lists of contents', () => {
  expect(toMulangJson(tree('function blank(a) { return null; }'))).toEqual({
    tag: 'Function',
    contents: [
      'blank',
      [
        [
          [{ tag: 'VariablePattern', contents: 'a' }],
          {
            tag: 'UnguardedBody',
            contents: { tag: 'Return', contents: { tag: 'MuNil', contents: [] } },
          },
        ],
      ],
    ],
  });
});

describe('as in Mulang', () => {
  test.each([
    ['', 'None'],
    ['let a; const b = 1', 'Sequence(Variable(a Other(JSVarInitNone null)) Constant(b 1))'],
    ['var a = undefined', 'Other(JSVar Variable(a None))'],
    ['x++', 'Assignment(x Application(Plus [$x 1]))'],
    ['x *= 2', 'Assignment(x Application(Multiply [$x 2]))'],
    ['a.b.c = this.d', 'FieldAssignment(FieldReference($a b) c FieldReference(Self d))'],
    ['a[0].length', 'Application(Size [Application(GetAt [$a 0])])'],
    ['a.push(1)', 'Application(Push [$a 1])'],
    ['a.push(1, 2)', 'Send($a $push [1 2])'],
    ['console.log([true, "s"])', 'Print(MuList(MuBool(true) MuString(s)))'],
    ['console.log(1, 2)', 'Send($console $log [1 2])'],
    ['!(a == b)', 'Application(Negation [Application(Similar [$a $b])])'],
    ['a instanceof B', 'Application($instanceof [$a $B])'],
    ['a ? b : c', 'If($a $b $c)'],
    ['if (a) { b; c }; d', 'Sequence(If($a Sequence($b $c) None) $d)'],
    ['do a; while (b)', 'While($b $a)'],
    ['for (var i = 0; ; ) a', 'ForLoop(Variable(i 0) None None $a)'],
    ['for (const a of b) c', 'For([Generator(ConstantPattern(a) $b)] $c)'],
    ['for (a in b) c', 'Other(JSForIn For([Generator(OtherPattern(JSVar a) $b)] $c))'],
    ['switch (a) { default: b; case 1: case 2: c }', 'Switch($a [[1 None] [2 $c]] $b)'],
    ['try { throw new E(1) } catch (e) {} finally { a }', 'Try(Raise(New($E [1])) [[e None]] $a)'],
    ['function f(a) { if (a) return 1 }', 'Procedure(f [[[a] If($a Return(1) None)]])'],
    ['const f = (a) => a', 'Function(f [[[a] $a]])'],
    ['let f = function g() {}', 'Variable(f Procedure(g [[[] None]]))'],
    ['f(function (a) { return a })', 'Application($f [Lambda([a] Return($a))])'],
    [
      'function b() {} function a() {} function c() { return }',
      'Sequence(Function(c [[[] Return(None)]]) Procedure(a [[[] None]]) Procedure(b [[[] None]]))',
    ],
    [
      'let o = { m: () => 1, a: { b: 2 } }',
      'Object(o Sequence(Method(m [[[] 1]]) Attribute(a MuObject(Variable(b 2)))))',
    ],
    [
      'x = { o: { b: 2 }, f: () => 1 }',
      'Assignment(x MuObject(Sequence(Function(f [[[] 1]]) Object(o Attribute(b 2)))))',
    ],
    [
      'describe("g", () => { it("t", () => { assert(a); assert.equals(1, 2) }) })',
      'TestGroup(MuString(g) Test(MuString(t) Sequence(Assert(false Truth($a)) Assert(false Equality(1 2)))))',
    ],
  ])('%s', expectTree);
});

describe('where Mulang is blind or wrong', () => {
  test.each([
    ['x = -1', 'Assignment(x -1)'],
    ['typeof x', 'Other(JSUnaryExpression $x)'],
    ['o.n++', 'FieldAssignment($o n Application(Plus [FieldReference($o n) 1]))'],
    ['a[0] = 1', 'Application(SetAt [$a 0 1])'],
    ['a?.f(b) ?? c', 'Application(Coalesce [Send($a $f [$b]) $c])'],
    ['f(`a`, `${b}`)', 'Application($f [MuString(a) Other(JSTemplateLiteral $b)])'],
    ['outer: while (a) break outer', 'While($a Break(None))'],
    ['const { a } = b', 'Constant(a Other(JSDestructured $b))'],
    ['[a] = b', 'Assignment(a Other(JSDestructured $b))'],
    [
      'const f = (a = b) => a',
      'Function(f [[[OtherPattern(JSAssignmentPattern a)] Sequence(Other(JSDefaults $b) $a)]])',
    ],
    [
      'export async function f() { return await a }',
      'Function(f [[[] Return(Other(JSAwaitExpression $a))]])',
    ],
    ['function* f() { yield 1 }', 'Procedure(f [[[] Yield(1)]])'],
    [
      'let o = { a, m() {}, ...b }',
      'Object(o Sequence(Attribute(a $a) Method(m [[[] None]]) Other(JSSpreadElement $b)))',
    ],
    [
      'class A extends B { #n = 1; get n() { return super.n } }',
      'Class(A B Sequence(Attribute(#n 1) Method(n [[[] Return(FieldReference($super n))]])))',
    ],
    [
      '<p id={a}>text <Row {...b} /></p>',
      'Other(JSXElement Sequence($a Other(JSXElement Sequence($Row $b))))',
    ],
    [
      'type T = 1; declare const d: T; let a: T = f<T>(b as T)!',
      'Variable(a Application($f [$b]))',
    ],
    [
      'interface I extends J {} enum E { A } abstract class C implements I { abstract m(): void }',
      'Sequence(Interface(I [J] None) Enumeration(E [A]) Class(C null Implement($I)))',
    ],
  ])('%s', expectTree);

  const LOOP = '(() => { while (hidden) {} })';
  test.each([
    `class A { static { ${LOOP} } }`,
    `class A { [${LOOP}]() {} }`,
    `class A extends mix(${LOOP}) {}`,
    `let o = { [${LOOP}]: 1 }`,
    `let { a: {} = ${LOOP} } = b`,
    `let {} = ${LOOP}`,
    `let { [${LOOP}]: a } = b`,
    `try {} catch ({ a = ${LOOP} }) {}`,
    `for (a[${LOOP}] of b);`,
    `for await (const [a = ${LOOP}] of b);`,
    `tag\`\${${LOOP}}\``,
    `a, import(${LOOP})`,
    `export default ${LOOP}`,
    `namespace N { ${LOOP} }`,
    `enum E { A = ${LOOP}() }`,
  ])('finds the loop in %s', (source) => {
    expect(termsIn(tree(source)).filter(({ tag }) => tag === 'While')).toHaveLength(1);
  });
});

describe('declarations', () => {
  test('include those of a loop header and of destructuring', () => {
    expect(declared('for (let i = 0; ; ) { const [a, { b }] = c }')).toEqual([
      'Variable i',
      'Constant a',
      'Constant b',
    ]);
  });

  test('include, once, each attribute that a constructor gives a value', () => {
    const source = `class A {
      a;
      constructor(private p: number) {
        this.a = this.b = 1;
        f(function () { this.notOurs = 1 });
      }
    }`;
    expect(declared(source)).toEqual([
      'Class A',
      'Attribute a',
      'Method constructor',
      'Attribute p',
      'Attribute b',
    ]);
  });
});

describe('a shared term', () => {
  test('counts once', () => {
    const terms = termsIn(tree('const { a, b } = f(); g().n += 1'));
    const callees = terms.flatMap((term) => (term.tag === 'Reference' ? term.name : []));
    expect(callees).toEqual(['f', 'g']);
  });

  test('does not double the JSON at each level', () => {
    const source = `${'('.repeat(40)}a${'.n += 1)'.repeat(40)}`;
    expect(JSON.stringify(toMulangJson(tree(source))).length).toBeLessThan(1_000_000);
  });
});

test('a term knows where it was written', () => {
  const source = 'let total = price + 1;';
  const [total] = termsIn(tree(source)).filter(isDeclaration);
  expect(source.slice(total?.node.start, total?.node.end)).toBe('total = price + 1');
  expect(source.slice(total?.nameNode.start, total?.nameNode.end)).toBe('total');
});
