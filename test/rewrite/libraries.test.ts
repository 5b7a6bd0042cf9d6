import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { inflateSync } from 'node:zlib';
import type * as Acorn from 'acorn';
import { expect, test } from 'vitest';
import { rewriteLoops } from '../../src/index.ts';

const read = (path: string) => readFileSync(path, 'utf8');
const ACORN = 'node_modules/acorn/dist/acorn.js';

/** Loads a library that is one CommonJS file, as it is and rewritten. */
function bothVersionsOf<Library>(filename: string) {
  const source = read(filename);
  const { code, loops } = rewriteLoops(source, { filename, stackSafe: true });
  const rewritten = loops.filter(({ outcome }) => outcome === 'rewritten');
  expect(rewritten.length).toBeGreaterThan(50);
  expect(rewritten.length / loops.length).toBeGreaterThan(0.97);
  return [source, code].map((text) => {
    const module = { exports: {} };
    Reflect.apply(compileFunction(text, ['module', 'exports']), null, [module, module.exports]);
    return module.exports;
  }) as [Library, Library];
}

function messageOf(fail: () => unknown) {
  try {
    fail();
  } catch (error) {
    return String(error);
  }
  throw new Error('Bad input was accepted.');
}

test('acorn gives the same trees, comments and errors', () => {
  const [before, after] = bothVersionsOf<typeof Acorn>(ACORN).map((acorn) => {
    const parse = (text: string) => {
      const onComment: Acorn.Comment[] = [];
      const tree = acorn.parse(text, { ecmaVersion: 'latest', sourceType: 'module', onComment });
      return JSON.stringify([tree, onComment]);
    };
    const bad = ['let a; let a;', '/(?<a>.)\\k<b>/u', 'x: x: 1', '`${a', 'class A { m() { #b } }'];
    return [
      ...[ACORN, 'node_modules/diff/dist/diff.js', 'eslint.config.js'].map(read).map(parse),
      ...bad.map((text) => messageOf(() => parse(text))),
    ];
  });
  expect(after).toEqual(before);
});

interface Pako {
  deflate: (data: Uint8Array, options?: { level: number; strategy: number }) => Uint8Array;
  gzip: (data: Uint8Array) => Uint8Array;
  inflate: (data: Uint8Array, options: { to: 'string' }) => string;
}

test('pako compresses to the same bytes, and back', () => {
  const [original, rewritten] = bothVersionsOf<Pako>('node_modules/pako/dist/pako.js');
  const text = read(ACORN);
  const data = Buffer.from(text);
  // Stored, fast, slow, Huffman-only and run-length compression each have loops of their own.
  const settings = [0, 1, 9].map((level) => ({ level, strategy: 0 }));
  for (const options of [...settings, { level: 6, strategy: 2 }, { level: 6, strategy: 3 }]) {
    const packed = rewritten.deflate(data, options);
    expect(Buffer.compare(packed, original.deflate(data, options))).toBe(0);
    expect(inflateSync(packed).toString()).toBe(text);
    expect(rewritten.inflate(packed, { to: 'string' })).toBe(text);
  }
  expect(Buffer.compare(rewritten.gzip(data), original.gzip(data))).toBe(0);

  const damaged = original.gzip(data).fill(255, 100, 200);
  const errorIn = (pako: Pako) => messageOf(() => pako.inflate(damaged, { to: 'string' }));
  expect(errorIn(rewritten)).toBe(errorIn(original));
});

interface Yaml {
  dump: (value: unknown, options?: { flowLevel: number }) => string;
  load: (text: string) => unknown;
}

test('js-yaml writes and reads the same documents', () => {
  const [original, rewritten] = bothVersionsOf<Yaml>('node_modules/js-yaml/dist/js-yaml.js');
  const lock: unknown = JSON.parse(read('package-lock.json'));
  const value = { lock, again: lock, readme: read('README.md'), licence: read('LICENSE') };
  for (const options of [undefined, { flowLevel: 1 }]) {
    const text = rewritten.dump(value, options);
    expect(text).toBe(original.dump(value, options));
    expect(rewritten.load(text)).toEqual(value);
  }
  for (const bad of ['a: [1, 2', 'a: 1\na: 2', 'a:\n  - b\n c: *d', '"\\q"'])
    expect(messageOf(() => rewritten.load(bad))).toBe(messageOf(() => original.load(bad)));
});
