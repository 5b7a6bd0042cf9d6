import { Linter, type Rule } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { blacklist, defineFeature, defineRule, whitelist } from '../../src/index.ts';
import { viewAround } from '../../src/rules/selectors/view.ts';
import { parse } from '../../src/syntax/parse.ts';
import { ALL_SYNTAX } from '../features/all-syntax.ts';

/** Each form that the two parsers could write differently. */
const FILES = {
  ...ALL_SYNTAX,
  'forms.ts': `
    'use strict';
    import d, { type T, u as v } from 'a'; import defer * as ns from 'n'; import 'side';
    import type R = require('r'); export import Q = A.B.C;
    export * as all from 'a'; export type * from 'a'; export type { T }; export { type T as U, v as 'w' };
    export interface I<in A, out B = 1> extends a.b.J<A>, K { get g(): 1; set g(v); m?<T>(this: I): asserts this;
      readonly [k: number]: 1; p?: 1; [c]: 2; new <T>(a: T): I; <T>(...a: T[]): asserts a is T }
    export declare const k: (1 | -1 | 1n | true | null)[]; export type X = abstract new (a?: 1) => (void);
    type M = { readonly [K in A as \`a\${K}b\`]?: 1 } | { -readonly [K in A]-?: \`a\` } | { +readonly [K in A]+? };
    type Im = import('a') | typeof import('a', { with: { a: 'b' } }) | typeof a.b<1> | typeof this | typeof this.x;
    type Inf<T> = T extends [infer U extends string, ...rest: infer V] ? | U : & V;
    declare const enum E { A = 1, 'b' } declare global { var g: 1 } declare module 'm'; declare module 'n' {}
    namespace A { export let a; }
    function o(a: 1): void; function o<const T>({ a }: 1, [b]: 2, c: 3 = 3, ...d: 4[]): void {}
    f<1>(), new F<1>, t<1>\`a\`, a?.b<1>(), a?.b!.c, a?.b!, (a?.b).c, a!?.b, async <T>(a: T): T => a, import('a', {});
    ({ m<T>(a?: T): T {}, async *[g]() {}, a, b: 1 }); [a, , ...b] = c; ({ a = 1, b: [c] } = d);
    try {} catch (e: unknown) {} for await (const a of b); 0x1_0n, 1_0, /a/v;
    @a @b() export default abstract class C<T> extends B<T> implements a.I<T>, J {
      constructor(); constructor(@p private readonly a = 1, override b?: 1, @q c?: 1) { super(); }
      abstract a: 1; abstract accessor b: 1; protected abstract get c(): 1; abstract m?<T>(a: T): T;
      declare d: 1; e!: 1; @f static override readonly f? = 1; static [k: string]: 1; accessor #g = 1;
      o(): void; @m o<T>(@p a?: T) { #g in this; } 'constructor2'() {} static async *#h() {}
    }
    declare class D { m(); } (class<T> implements I {});`,
  'forms.tsx': 'const a = <A<1> b="&amp;" c={1} d>&lt; <this.b /></A>;',
};

function lint(filename: string, text: string, create: Rule.RuleModule['create']) {
  const config: Linter.Config = {
    files: ['**/*.*'],
    languageOptions: { parser: tseslint.parser },
    plugins: { test: { rules: { rule: { create } } } },
    rules: { 'test/rule': 2 },
  };
  expect(new Linter().verify(text, config, filename)).toEqual([]);
}

function linesFound(selector: string, text: string, filename = 'a.ts') {
  const checker = blacklist([defineRule({ name: 'rule', selector })]);
  const { error, violations } = checker.check(text, { filename });
  expect(error).toBeUndefined();
  return violations.map(({ line }) => line);
}

const PLACES = ['parent', 'loc', 'range', 'start', 'end', 'comments', 'tokens', 'sourceType'];

/** Where `ours` says something else than `theirs`. Fields that only Babel has do not count. */
function differences(theirs: unknown, ours: unknown, at: string): string[] {
  if (typeof theirs !== 'object' || theirs === null || theirs instanceof RegExp) {
    return String(theirs) === String(ours) ? [] : [`${at}: ${String(ours)}, not ${String(theirs)}`];
  }
  if (typeof ours !== 'object' || ours === null) return [`${at} is missing`];
  const keys = [...Object.keys(theirs), ...(Array.isArray(theirs) ? ['length'] : [])];
  const owner = 'type' in theirs ? String(theirs.type) : at;
  return keys
    .filter((key) => !PLACES.includes(key))
    .flatMap((key) =>
      differences(Reflect.get(theirs, key), Reflect.get(ours, key), `${owner}.${key}`),
    );
}

describe.each(Object.entries(FILES))(
  'as in ESLint with typescript-eslint: %s',
  (filename, text) => {
    test('every node has the same fields', () => {
      const { program } = parse(text, { filename });
      const view = viewAround({ node: program, parent: undefined, key: undefined }, 'eslint');
      const ours = view.pathsFor.get(program)?.[0]?.node;
      let found = ['not linted'];
      lint(filename, text, () => ({
        Program: (theirs) => void (found = differences(theirs, ours, '')),
      }));
      expect([...new Set(found)]).toEqual([]);
    });

    test('selectors find the same nodes', () => {
      const selectors = new Set([
        // `export import` is two nodes in ESLint, and is reported once here.
        ...['statement', 'declaration', 'pattern', 'function'].map(
          (name) => `:${name}:not(TSImportEqualsDeclaration)`,
        ),
        '[typeArguments]',
        '[returnType]',
        'CallExpression:not([typeArguments])',
        'Identifier[parent.parent.type=/^TS/]',
        'Decorator:first-child',
        'Decorator + Decorator',
        'TSClassImplements:last-child',
        'ClassBody:has(TSEmptyBodyFunctionExpression)',
        'TSTypeAliasDeclaration:has(TSTypeReference > .typeArguments)',
        'TSFunctionType > .params',
        'TSTypeParameter[name.name="T"]',
        'Identifier[optional=false]',
        'ThrowStatement:exit',
      ]);
      lint(filename, text, () => ({
        '*:not(Program)'({ type, parent }: Rule.Node) {
          selectors.add(type).add(`${type}[parent.type="${parent?.type ?? ''}"]`);
        },
      }));
      const theirs = new Map([...selectors].map((selector) => [selector, new Array<number>()]));
      lint(filename, text, () =>
        Object.fromEntries(
          [...theirs].map(([selector, lines]) => [
            selector,
            ({ loc }: Rule.Node) => void lines.push(loc?.start.line ?? 0),
          ]),
        ),
      );
      const rules = [...selectors].map((selector) => defineRule({ name: selector, selector }));
      const { violations, error } = blacklist(rules).check(text, { filename });
      expect(error).toBeUndefined();
      const linesOf = (name: string) =>
        violations.flatMap(({ rule, line }) => (rule === name ? line : []));
      const ours = new Map([...selectors].map((selector) => [selector, linesOf(selector)]));
      for (const lines of theirs.values()) lines.sort((a, b) => a - b);
      expect(ours).toEqual(theirs);
    });
  },
);

test('a dotted namespace is one declaration, which one selector allows', () => {
  const text = 'namespace A.B.C {}';
  expect(linesFound('TSModuleDeclaration[id.left.left.name=A] > TSModuleBlock', text)).toEqual([1]);
  expect(linesFound('TSQualifiedName', text)).toEqual([1, 1]);
  const feature = defineFeature({ name: 'spaces', selector: 'TSModuleDeclaration' });
  expect(whitelist([feature]).check(text, { filename: 'a.ts' }).violations).toEqual([]);
});

test.each([
  ['CallExpression[typeParameters]', 'f();\nf<T>();'],
  ['CallExpression:not([typeParameters])', 'f<T>();\nf();'],
  ['TSTypeReference > .typeParameters', 'let a: A;\nlet b: B<1>;'],
  ['[superTypeParameters]', 'class A extends B {}\nclass C extends B<1> {}'],
  ['TSMethodSignature[typeAnnotation]', 'interface I { a();\nb(): 1 }'],
  ['TSFunctionType[parameters.length=1]', 'let a: () => 1;\nlet b: (c) => 1;'],
  ['MethodDefinition[abstract=true]', 'abstract class A { a() {}\nabstract b(); }'],
  ['FunctionExpression:not([body])', 'abstract class A { a() {}\nabstract b(); }'],
  ['TSEnumDeclaration > TSEnumMember', 'enum E {\nA }'],
  ['TSEnumDeclaration:has(> TSEnumMember)', 'enum D {}\nenum E { A }'],
  ['TSEnumDeclaration[members.length=1]', 'enum D {}\nenum E { A }'],
  ['TSTypeParameter[name=/^U/]', 'type A<T,\nU> = 1;'],
  ['TSMappedType > TSTypeParameter', 'type A<T> =\n{ [K in T]: 1 };'],
  ['TSImportType[argument.value="a"]', '\nlet a: import("a");'],
  ['TSExpressionWithTypeArguments', '\ninterface I extends J {}'],
  ['TSParenthesizedType, TSEnumBody', '\nlet a: (1);'],
  [
    'PropertyDefinition[abstract=true][parent.type=ClassBody]',
    'abstract class A { a;\nabstract b }',
  ],
  ['Literal[extra.parenthesized]', '1;\n(2);'],
])('Babel’s spelling %s works too', (selector, text) => {
  expect(linesFound(selector, text)).toEqual([2]);
});

test('in JavaScript, [decorators] asks whether any are written', () => {
  expect(linesFound('PropertyDefinition[decorators]', 'class A { a;\n@d b }', 'a.js')).toEqual([2]);
});

test('a tree deeper than the call stack is searched', () => {
  expect(linesFound('Literal', `''${'.a'.repeat(20_000)};`, 'a.js')).toEqual([1]);
});
