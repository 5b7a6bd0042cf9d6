import { describe, expect, it } from 'vitest';
import { createCourse } from '../../../src/course/index.ts';

const SOURCE = `function total(items) { return sum(items); }
function sum(items) { for (const item of items) add(item); }
function other() { while (true) {} }`;

function check(config: object): string[] {
  const { violations } = createCourse(config).check(SOURCE);
  return violations.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

describe('the expect rule', () => {
  it('passes when it is met, however the context is given', () => {
    const require = [
      { expect: 'Calls:add', in: 'total' },
      { expect: 'Calls:add', binding: 'total' },
      { expect: { binding: 'total', inspection: 'Not:UsesWhile' } },
      { expect: 'Not:UsesLoop', in: 'total', transitive: false },
    ];
    expect(check({ require })).toEqual([]);
  });

  it.each([
    [{ expect: 'Calls:head' }, '1:1 The program must call `head`.'],
    [{ expect: 'Uses:price', binding: 'sum' }, '2:10 `sum` must use `price`.'],
    [{ expect: 'Calls:add', in: 'total', transitive: false }, '1:10 `total` must call `add`.'],
    [{ expect: 'Not:UsesLoop', in: 'total' }, '2:23 `total` must not use a loop.'],
    [
      { expect: 'Not:UsesLoop', binding: 'absent' },
      '1:1 This exercise needs `absent`, and this file does not declare it.',
    ],
  ])('reports the requirement %j', (rule, report) => {
    expect(check({ require: [rule] })).toEqual([report]);
  });

  it('reports each forbidden place', () => {
    expect(check({ forbid: [{ expect: 'UsesLoop' }, { expect: 'UsesIf' }] })).toEqual([
      '2:23 The program must not use a loop.',
      '3:20 The program must not use a loop.',
    ]);
  });

  it('names the key of an unknown inspection', () => {
    expect(() => check({ require: [{ expect: 'Call:head' }] })).toThrow(
      /require\[0\]\.expect: .*nearest is "Calls"/,
    );
  });
});

describe('the edl rule', () => {
  const edl = 'expectation "choice": uses if; expectation: within `other` uses while';

  it('requires every expectation', () => {
    expect(check({ require: [{ edl }] })).toEqual(['1:1 choice: The program must use an `if`.']);
  });

  it('forbids each expectation on its own', () => {
    expect(check({ forbid: [{ edl }] })).toEqual(['3:20 `other` must not use a `while` loop.']);
  });

  it('takes a bare query, and a context from `in`', () => {
    expect(check({ require: [{ edl: 'returns && ! uses loop', in: 'total' }] })).toEqual([
      '2:23 `total` must return a value and must not use a loop.',
    ]);
  });

  it('refuses a text with no expectation', () => {
    expect(() => check({ require: [{ edl: '%% soon' }] })).toThrow('has no expectation');
  });
});
