import { describe, expect, it } from 'vitest';
import { Program } from '../../../src/analysis/program.ts';
import { compileEdl } from '../../../src/rules/expectations/edl/compile.ts';
import { inWords } from '../../../src/rules/expectations/edl/read-check.ts';
import { INSPECTION_GROUPS } from '../../../src/rules/expectations/inspections/catalogue/index.ts';
import { parse } from '../../../src/syntax/parse.ts';

const program = new Program([
  parse(`
  function pick(x) { if (x) { return repeat(1, "a"); } return 2; }
  function repeat(a, b) { while (true) { console.log(a + 1); } }`),
]);

describe('compileEdl', () => {
  it.each([
    ['uses if', 'uses switch'],
    ['uses if || uses switch && uses switch', '(uses if || uses switch) && uses switch'],
    ['within `pick` ! uses while', 'through `pick` ! uses while'],
    ['through `pick` uses if && uses while', 'within `pick` uses if && uses while'],
    ['not (within `absent` uses if)', 'within `absent` ! uses if'],
    ['(somewhere uses switch) or (within `pick` returns)', '(uses switch) and (returns)'],
    ['count(returns) + count(uses loop) = 3', 'count(returns) <= 1'],
    ['count(returns with literal) >= 1', 'count(returns with literal) >= 2'],
    ['declares in (`pick`, `z`)', 'declares except in (`pick`, `repeat`)'],
    ['declares something like `PIC`', 'declares unlike in (`pic`, `rep`)'],
    ['calls `repeat` with (1, "a")', 'calls `repeat` with (1, "a", literal)'],
    ['uses if with `x`', 'uses if with any number'],
    ['declares function that (count(returns) = 2)', 'declares function that (! uses if)'],
    ['uses while with (true, something that (uses print))', 'uses while that (uses print)'],
  ])('%s holds, and %s does not', (met, unmet) => {
    const compiled = compileEdl(`expectation: ${met}; expectation: ${unmet};`);
    expect(compiled.map(({ holdsIn }) => holdsIn(program))).toEqual([true, false]);
  });

  it('reads every inspection in words', () => {
    for (const { name } of Object.values(INSPECTION_GROUPS).flat()) {
      expect(compileEdl(`expectation: ${inWords(name)}`)[0]?.inspectionName).toBe(name);
    }
  });

  it('names an expectation by its title or position', () => {
    const compiled = compileEdl('%% one\nexpectation "a": returns; expectation: returns %% two');
    expect(compiled.map(({ expectation }) => expectation)).toEqual([
      { binding: '<<custom>>', inspection: 'a' },
      { binding: '<<custom>>', inspection: 'E1' },
    ]);
  });

  it.each([
    ['within `f` ! (uses if || uses loop)', '`f` must not use an `if` and must not use a loop'],
    ['count(calls `f`) >= 2', 'The program must call `f` at least twice'],
    [
      'declares function that (! uses if)',
      'The program must declare a function that does not use an `if`',
    ],
  ])('words %s', (query, sentence) => {
    expect(compileEdl(`expectation: ${query}`)[0]?.sentence).toBe(sentence);
  });

  it.each([
    ['uses if', /line 1, column 1: Expected "expectation"/],
    ['expectation: returns;\nexpectation: uses iff', /line 2, column 14: .*nearest is "uses if"/],
    ['expectation: returns\nexpectation: returns', /line 2, column 1: Expected ";"/],
    ['expectation: calls `f', /column 20: This ` is not closed/],
    ['expectation: count(returns) > 1', /column 29: .*>=, <= or =/],
    ['expectation: count(returns) = 1.5', /a whole number/],
    ['expectation: (returns', /Expected "\)", but found the end/],
    ['expectation: uses if or uses loop', /use && or \|\|/],
    ['expectation: calls `a` and calls `b`', /column 24: Put both sides/],
    ['expectation: ! within `f` returns', /"within" must start a query/],
    ['expectation: returns with litteral', /column 27: .*nearest is "literal"/],
    ['expectation: uses if `x`', /column 14: UsesIf takes no name/],
  ])('refuses %j', (text, message) => {
    expect(() => compileEdl(text)).toThrow(message);
  });
});
