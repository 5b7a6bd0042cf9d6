/** Between them, these files use all the syntax there is. */
export const ALL_SYNTAX = {
  'script.cjs': `#!/usr/bin/env node
    var a = 1, b = 'b'; let c = [true, null, 1n, /x/, ...a]; const { d = 1, ...e } = { a };;
    outer: for (;;) { while (a) break; do continue outer; while (b); }
    for (c in a) debugger;
    for ([c] of a) with (a) if (b) throw c;
    switch (a) { case 1: default: }
    try {} catch {} finally {}
    a + a - a * a / a % a ** a, a === a !== a == a != a, a < a <= a > a >= a;
    a & a | a ^ a << a >> a >>> a, a in a instanceof a, (a && a || a) ?? a;
    +a, -a, !a, ~a, typeof a, void a, delete a.b, a ? a?.[b] : new a(), tag\`\${a}\`, \`\`;
    a = a.b = this.b = 1, a++, a.b++, this.b++;
    function* f(x = 1) { yield arguments; return new.target; }
    (async function () { await (() => f()); await using x = y; using z = y; });
    ({ m() {}, get g() {}, set s(v) {} });
    @mark class A extends (class {}) {
      #p; accessor q; static {} get g() {} set s(v) {} m() { super.m(); }
    }`,

  'module.jsx': `
    import a, * as b from 'a' with { type: 'json' }; import { c } from 'c';
    export * from 'd'; export { c }; export default import(import.meta.url);
    <a.b c:d="e" {...f}>text {g} {/* nothing */} {...h} <></></a.b>;`,

  'types.ts': `
    import type { A } from 'a'; import b = require('b'); export as namespace N; export = b;
    type Keywords = [any, bigint, boolean, never, null, number, object, string, symbol, undefined];
    type Upper<S> = intrinsic;
    type Shapes = [first: unknown, second?: void] | [1?, ...(A.B & readonly 'a'[])[]];
    type Computed<T> = T extends new () => infer U ? { [K in keyof T]: T[K] } : typeof b;
    interface I extends A<import('c').C> {
      (): this; new (): I; [key: string]: {}; m(): void; readonly p: unique symbol;
    }
    declare function is(x?: () => void): x is I;
    enum E { One } namespace M {}
    let v!: I; v = <I>(is<I> as I satisfies I)!;
    abstract class C extends B implements I {
      private readonly p = 1; abstract m(): void; override n() {} constructor(public q: I) {}
    }`,
};
