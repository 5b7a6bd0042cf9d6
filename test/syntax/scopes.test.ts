import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse as parseWithRanges } from '@babel/parser';
import { analyze } from 'eslint-scope';
import { expect, test } from 'vitest';
import { scopesOf } from '../../src/analysis/analyse-scopes.ts';
import { parse } from '../../src/syntax/parse.ts';

function accessesIn(source: string, filename: string) {
  return scopesOf(parse(source, { filename }).program).references.map(
    ({ identifier, access, binding }) =>
      `${identifier.name} ${access} ${binding?.kind ?? 'global'}`,
  );
}

test.each(['acorn', 'esquery', '@babel/parser'])(
  'names in %s resolve as eslint-scope says',
  (name) => {
    const source = readFileSync(createRequire(import.meta.url).resolve(name), 'utf8');
    const { program } = parseWithRanges(source, {
      ranges: true,
      plugins: [['estree', { classFeatures: true }]],
    });
    const expected = new Map(
      analyze(program as never, { ecmaVersion: 2024, sourceType: 'module' })
        .scopes.flatMap((scope) => scope.references)
        // To eslint-scope, a parameter's default is a write.
        .filter(
          (use) =>
            !(
              use.init &&
              use.resolved?.defs[0]?.type === 'Parameter' &&
              use.resolved.defs.length === 1
            ),
        )
        .map((use) => [
          use.identifier.range?.[0],
          [use.resolved?.identifiers[0]?.range?.[0], use.isWrite()],
        ]),
    );
    const found = new Map(
      scopesOf(parse(source).program).references.map(({ identifier, binding, writer }) => [
        identifier.start,
        [binding?.declarations[0]?.identifier.start, writer !== undefined],
      ]),
    );
    expect(found.size).toBeGreaterThan(1000);
    expect(found).toEqual(expected);
  },
);

test('a write behind a TypeScript wrapper is a write', () => {
  expect(accessesIn('let x; x!++; (x as number) = 1;', 'a.ts')).toEqual([
    'x update let',
    'x write let',
  ]);
});

test('of a type, only `typeof` mentions a variable', () => {
  expect(accessesIn('let x; let y: { x: (x: number) => typeof x };', 'a.ts')).toEqual([
    'x type let',
  ]);
});

test('a capitalised tag mentions a variable', () => {
  expect(accessesIn('let Card, div; <Card><div div="" /></Card>;', 'a.jsx')).toEqual([
    'Card read let',
  ]);
});

test('a function in a block is seen outside it in sloppy code only', () => {
  expect(accessesIn('{ function f() {} } f;', 'a.js')).toEqual(['f read var']);
  expect(accessesIn('{ function f() {} } f;', 'a.mjs')).toEqual(['f read global']);
});
