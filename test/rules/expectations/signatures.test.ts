import { expect, test } from 'vitest';
import { signaturesOf, type SignatureStyle } from '../../../src/rules/expectations/signatures.ts';
import { treeOf } from '../../../src/rules/expectations/tree/translate.ts';
import { parse } from '../../../src/syntax/parse.ts';

function signatures(source: string, style: SignatureStyle = 'UntypedCStyle'): string[] {
  return signaturesOf(treeOf(parse(source).program), style);
}

test.each<[SignatureStyle, string[]]>([
  ['MulangStyle', ['-- area(w, h)', '-- size/0', '-- stop()']],
  ['HaskellStyle', ['-- area w h', '-- size', '-- stop ']],
  ['UntypedCStyle', ['// area(w, h)', '// size', '// stop()']],
  ['PrologStyle', ['%% area/2', '%% size/0', '%% stop/0']],
])('%s', (style, expected) => {
  const source = 'function area(w, h) { const size = w * h; return size; } let stop = () => {};';
  expect(signatures(source, style)).toEqual(expected);
});

test('lists a signature once, and Haskell style joins neighbours of one name', () => {
  const source = 'function f(a) {} function f(b) {} function f(a) {}';
  expect(signatures(source)).toEqual(['// f(a)', '// f(b)']);
  expect(signatures(source, 'HaskellStyle')).toEqual(['-- f a\n-- f b']);
});

test('leaves out attributes and what branches, loops and expressions declare', () => {
  const source = `
    let o = { a: 1, m(x) {} };
    for (let i = 0; ; ) { let j; }
    if (o) { let k; }
    f(() => { let l; });`;
  expect(signatures(source)).toEqual(['// m(x)']);
});

test('reads classes, TypeScript and modern parameters', () => {
  const source = `export class A {
    constructor(private size: number) {}
    async run(this: A, a = 1, { b }: B, ...rest: number[]) {}
  }`;
  expect(signatures(source)).toEqual(['// constructor(size)', '// run(a, ?, ...rest)']);
});
