import { describe, expect, it } from 'vitest';
import { answersOf } from '../../../scripts/mulang/recording.ts';
import { analyseMulang } from '../../../src/hosts/mulang/analyse.ts';

describe('syntax that Mulang does not read, or hides', () => {
  it.each([
    ['Java', 'record Point(int x) { Point { check(x); } }', 'DeclaresAttribute:x Calls:check'],
    ['Java', 'class A { A() { while (true) total++; } }', 'UsesWhile Assigns:total'],
    ['Java', 'try (var in = open()) {} catch (A | B e) {}', 'Calls:open Rescues:A Rescues:B'],
    ['Java', 'int n = switch (day) { case A, B -> one(); default -> 2; };', 'UsesSwitch Calls:one'],
    [
      'Java',
      'class A { Job job = run(new Job() { void go() { cells[0] = 1; } }); }',
      'Instantiates:Job UsesSetAt',
    ],
    ['C', '#include <stdio.h>\n#define SAY(x) puts(x)\nint main(void) { SAY("a"); }', 'Uses:puts'],
    [
      'C',
      'int f(int); int *g(int *p) { return *p ? p : h(); }',
      'Not:DeclaresVariable:f UsesIf Calls:h DeclaresFunction:g',
    ],
    [
      'C',
      'typedef enum { RED } Colour; int (*pick)(int);',
      'DeclaresEnumeration:Colour DeclaresVariable:pick',
    ],
    [
      'Php',
      '<ul><?php foreach ($xs as $x): ?><li><?= up($x) ?></li><?php endforeach ?></ul>',
      'UsesForeach Calls:up',
    ],
    ['Php', '\n $tag = "<?php"; show($tag);', 'DeclaresVariable:tag Calls:show'],
    [
      'Php',
      'class A implements B { use C; function __construct(private int $size) {} }',
      'Implements:B Includes:C DeclaresAttribute:size',
    ],
    ['Ruby', '3.times { go }', 'UsesLoop UsesRepeat Calls:times Not:UsesLambda'],
    ['Ruby', 'loop do break end', 'UsesLoop UsesWhile'],
    [
      'Ruby',
      'class A; include B; attr_reader :size; def big? = self.size > 9; end',
      'Includes:B DeclaresAttribute:size Not:UsesSize',
    ],
    [
      'Ruby',
      'def total; @total ||= prices.map(&:net).sum; end',
      'Returns UsesCollect Calls:map Calls:net',
    ],
  ])('%s: %s', async (language, content, inspections) => {
    const questions = inspections.split(' ').map((inspection) => `* ${inspection}`);
    const answers = await answersOf(
      analyseMulang,
      { tag: 'CodeSample', language, content },
      questions,
    );

    expect(answers).toEqual(expect.arrayContaining(questions));
  });
});

it.each([
  ['Java', 'class A {\n  int size\n}'],
  ['C', 'int size;\nint f( {'],
  ['Php', '$size = 1;\n$next = = 2;'],
  ['Ruby', 'size = 1\nnext_size = )'],
])('%s that does not parse fails at its line', async (language, content) => {
  const response = await analyseMulang({
    sample: { tag: 'CodeSample', language, content },
    spec: {},
  });

  expect(response).toMatchObject({
    tag: 'AnalysisFailed',
    error: { code: 'syntax-error', line: 2 },
  });
});
