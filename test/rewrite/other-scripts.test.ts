import { createContext, runInContext } from 'node:vm';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';
import { workspace } from '../workspace.ts';
import { typeErrors } from './typescript-program.ts';

/** Runs classic scripts as a page does, and gives what they print and the globals they leave. */
function runPage(scripts: string[]) {
  const printed: string[] = [];
  const page = createContext({ print: (...values: unknown[]) => printed.push(values.join(' ')) });
  for (const script of scripts) runInContext(script, page);
  return { printed, globals: Object.keys(page) };
}

function rewritten(source: string, stackSafe: boolean, filename = 'script.js') {
  const { code, loops } = rewriteLoops(source, { filename, stackSafe });
  expect(loops.filter(({ outcome }) => outcome === 'skipped')).toEqual([]);
  return code;
}

const OWN_SET = `class Set {
  add(x) { (this.items ??= []).push(x); }
  values() { return this.items; }
  [Symbol.iterator]() { return this.items.values(); }
}`;
const USES_SET = `function show() { const s = new Set(); s.add(1); for (const x of s) print(x); }
show();`;

const PAGES = {
  'a function named like an added one': [
    'var clicks = 0; function increment() { clicks += 1; }',
    'function show(from, to) { for (let i = from; i <= to; i++) print(i); }',
    'increment(); show(1, 2); print(clicks);',
  ],
  'constants named like added functions': [
    'const iterate = 1, keysIn = 2, suspend = 3, trampoline = 4, lastSuspended = 5; var xs = [1, 2];',
    'for (const x of xs) for (const key in { x }) print(key, x);',
    'class A { static { for (const x of xs) print(x); } m(f = () => { for (const x of xs) print(x); }) { f(); } }',
    'new A().m();',
  ],
  'a Set of its own': [OWN_SET, USES_SET],
  'array methods of its own': [
    'Array.prototype.filter = function (f) { const out = []; for (const i in this) if (f(this[i])) out.push(this[i]); return out; };',
    'for (const key in { a: 1 }) print(key, [1, 2].filter((x) => x === 2));',
  ],
};

describe.each([false, true])('with stackSafe %s', (stackSafe) => {
  test.each(Object.entries(PAGES))(
    'a page with %s runs the same, with no new global',
    (_, page) => {
      const before = runPage(page);
      expect(before.printed).not.toEqual([]);
      expect(runPage(page.map((script) => rewritten(script, stackSafe)))).toEqual(before);
    },
  );

  test('TypeScript scripts keep their added functions to themselves, and type-check', () => {
    const source = `declare function print(text: string): void;
const names: Iterable<string> = ['a'];
for (const name of names) print(name);
function show() { for (const key in { b: 1 }) print(key); }
namespace Page { export function list() { for (const name of names) print(name); } }
Page.list();
show();`;
    const code = rewritten(source, stackSafe, 'script.ts');
    expect(typeErrors(new Map([['script.ts', code]])).get('script.ts')).toEqual([]);
    const run = (text: string) => runPage([ts.transpile(text, { target: ts.ScriptTarget.ES2022 })]);
    expect(run(code)).toEqual(run(source));
  });

  test('a variable in an export list stays a live binding', () => {
    const source = `import * as self from './a.mjs';
let served = 0;
export { served };
while (served < 3) {
  served += 1;
  console.log(self.served);
}`;
    const { run } = workspace({ 'a.mjs': rewritten(source, stackSafe, 'a.mjs') });
    expect(run(process.execPath, ['a.mjs']).stdout).toBe('1\n2\n3\n');
  });
});

test('a module, and a file that needs CommonJS, get each added function once', () => {
  const functions = ['f', 'g'].map((name) => `function ${name}(xs) { for (const x of xs) h(x); }`);
  for (const ending of ['export { f, g };', 'module.exports = { f, g };']) {
    const code = rewritten([...functions, ending].join('\n'), false);
    expect(code.match(/function iterate/g)).toHaveLength(1);
  }
});

test.each([
  ['a.html', '<script>class Symbol {}</script><script>for (const x of xs) f(x);</script>', {}],
  ['a.js', 'Object.assign(window, { Symbol: Own }); for (const x of xs) f(x);', {}],
  ['a.js', '((root) => { root.Symbol = Own; })(window); for (const x of xs) f(x);', {}],
  ['a.js', 'function f(Reflect, o) { for (const k in o) g(k); }', {}],
  ['a.js', 'Reflect.ownKeys = (o) => { for (const k in o) g(k); };', {}],
  ['a.js', 'Reflect.apply = (f) => { while (g()) f(); };', { stackSafe: true }],
])('a loop stays if a built-in that it would need is replaced: %s %s', (filename, source, mode) => {
  expect(rewriteLoops(source, { filename, ...mode })).toMatchObject({
    code: source,
    loops: [{ reason: { code: 'built-in-shadowed' } }],
  });
});
