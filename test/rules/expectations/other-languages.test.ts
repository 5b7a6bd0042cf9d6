import { describe, expect, it } from 'vitest';
import { Program } from '../../../src/analysis/program.ts';
import { regionOf, type Purpose } from '../../../src/analysis/region.ts';
import { parseSample, readSample } from '../../../src/hosts/mulang/read-sample.ts';
import { analyseMulang, edlRule, expectRule, smellRule, type Rule } from '../../../src/index.ts';
import { PARADIGMS } from '../../../src/rules/expectations/inspections/catalogue/paradigms.ts';
import { PARADIGM_SMELLS } from '../../../src/rules/expectations/smells/catalogue/paradigms.ts';
import { ruleIn } from '../../../src/rules/rule-in.ts';
import { searchOf } from '../../../src/rules/rule.ts';

/** Each finding as `file:line`, or else the obstacle. */
async function found(rule: Rule, language: string, texts: string[], purpose: Purpose = 'forbid') {
  const samples = texts.map((content) =>
    language === 'Mulang'
      ? { tag: 'MulangSample', ast: JSON.parse(content) as unknown }
      : { tag: 'CodeSample', language, content },
  );
  const files = await Promise.all(samples.map((one) => parseSample(readSample(one, 'sample'))));
  const { findings, obstacle } = searchOf(rule)(regionOf(new Program(files), purpose));
  return (
    obstacle ??
    findings.map(({ file, place }) => `${files.indexOf(file)}:${file.positionAt(place.start).line}`)
  );
}

it.each([
  ...PARADIGMS.map((one) => ({ ...one, rule: expectRule(one.name) })),
  ...PARADIGM_SMELLS.map((one) => ({ ...one, rule: smellRule(one.name) })),
])(
  'finds $name in its example, and not in an empty file',
  async ({ rule, language = '', example }) => {
    expect(await found(rule, language, [example])).toEqual(['0:1']);
    expect(await found(rule, 'Prolog', [''])).toEqual([]);
  },
);

describe('a rule on two files of Python', () => {
  const files = [
    'def total(xs):\n  return add(xs)\ndef apply(add):\n  return add(1)\n',
    'def add(xs):\n  for x in xs:\n    print(x)\ndef other():\n  print(1)\n',
  ];
  const loop = expectRule('UsesLoop');

  it.each([
    ['in', ruleIn(loop, 'total'), ['1:2']],
    ['in, not transitive', ruleIn(loop, 'total', { transitive: false }), []],
    ['in, where a parameter hides the function', ruleIn(loop, 'apply'), []],
    ['a binding', expectRule('UsesLoop', 'total'), ['1:2']],
    ['through', edlRule('through `total` uses print'), ['1:3']],
    ['a smell', smellRule('DoesConsolePrint'), ['1:3', '1:5']],
    ['a smell in', ruleIn(smellRule('DoesConsolePrint'), 'total'), ['1:3']],
    ['an absent function', ruleIn(loop, 'sum'), expect.stringContaining('`sum`') as string],
    [
      'an absent binding',
      expectRule('UsesLoop', 'sum'),
      expect.stringContaining('`sum`') as string,
    ],
  ])('with %s', async (_, rule, places) => {
    expect(await found(rule, 'Python', files)).toEqual(places);
  });
});

it.each([
  ['Python', 'def f():\n  return 1\n  g()\n', 'Calls:g'],
  ['C', 'int f() { if (1 < 2) return 1; else return 2; g(); }', 'Calls:g'],
  ['Java', 'class A { void f() { if (false) g(); } }', 'Calls:g'],
])('dead code in %s meets no requirement', async (language, code, inspection) => {
  expect(await found(expectRule(inspection), language, [code])).toHaveLength(1);
  expect(await found(expectRule(inspection), language, [code], 'require')).toEqual([]);
});

it.each([
  ['Haskell', 'odd1 0 = False\nodd1 n = even1 (n - 1)\neven1 n = odd1 (n - 1)', 2],
  ['Prolog', 'sum(L, S) :- sum(L, 0, S).', 0],
  ['Python', 'class B(A):\n  def run(self):\n    super().run()\n', 0],
])('counts the recursive functions in %s', async (language, code, count) => {
  expect(await found(expectRule('UsesRecursion'), language, [code], 'require')).toHaveLength(count);
});

it.each([
  ['Python', 'UsesAnd', 'The program must use `and`'],
  ['Python', 'DeclaresVariable', 'The program must declare a variable'],
  ['Ruby', 'Not:UsesPrint', 'The program must not call `puts`'],
  ['Haskell', 'UsesNotEqual', 'The program must use `/=`'],
  ['Ruby', 'Calls:push', 'The program must call `push`'],
])('says it in the words of %s: %s', async (language, inspection, sentence) => {
  const response = await analyseMulang({
    sample: { tag: 'CodeSample', language, content: '' },
    spec: { expectations: [{ binding: '*', inspection }], includeDetails: true },
  });
  expect(response).toMatchObject({ expectationResults: [{ sentence }] });
});
