import { describe, expect, test } from 'vitest';
import { analyseMulang, type MulangRequest } from '../../../src/index.ts';

const sample = (content: string) =>
  ({ tag: 'CodeSample', language: 'JavaScript', content }) as const;

async function answer(content: string, spec: MulangRequest['spec']) {
  const response = await analyseMulang({ sample: sample(content), spec });
  if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
  return response;
}

const asking = (...inspections: string[]) => ({
  expectations: inspections.map((inspection) => ({ binding: '*', inspection })),
});

describe('a variable and an object that uses it', () => {
  const code = 'let home = lisbon; let gull = { nest: home, wingspan: 20 };';

  test.each([
    ['*', 'Uses:lisbon', true],
    ['*', 'Uses:porto', false],
    ['*', 'Uses:Lisbon', false],
    ['home', 'Uses:lisbon', true],
    ['home', 'Uses:gull', false],
    ['home', 'Uses:porto', false],
    ['gull', 'Uses:home', true],
    ['gull', 'Uses:lisbon', true],
    ['Intransitive:gull', 'Uses:lisbon', false],
    ['gull.nest', 'Uses:home', true],
    ['gull.wingspan', 'Uses:home', false],
    ['*', 'DeclaresAttribute:*', true],
    ['*', 'DeclaresAttribute', true],
    ['*', 'DeclaresAttribute:~span', true],
    ['*', 'DeclaresAttribute:^wingspan', true],
    ['*', 'DeclaresAttribute:WithNumber:20', true],
    ['*', 'DeclaresAttribute:WithNumber:21', false],
    ['*', 'DeclaresAttribute:nest:WithNonliteral', true],
    ['*', 'DeclaresAttribute:WithLiteral', true],
    ['*', 'DeclaresAttribute:WithNil', false],
  ])('%s %s is %s', async (binding, inspection, result) => {
    const expectation = { binding, inspection };
    const { expectationResults } = await answer(code, { expectations: [expectation] });
    expect(expectationResults).toEqual([{ expectation, result }]);
  });
});

test.each(['function next(n) { return n + 1 }', 'const next = (n) => n + 1'])(
  'custom expectations are numbered, and hold in %s',
  async (code) => {
    const customExpectations = `expectation: declares function \`next\` that (returns with math);
      expectation: !declares variable with literal`;
    expect((await answer(code, { customExpectations })).expectationResults).toEqual([
      { expectation: { binding: '<<custom>>', inspection: 'E0' }, result: true },
      { expectation: { binding: '<<custom>>', inspection: 'E1' }, result: true },
    ]);
  },
);

test('external tests are run on the sample', async () => {
  const tests = sample('it("counts up", function () { assert.equals(next(4), 5) })');
  const { testResults } = await answer('function next(n) { return n + 1 }', {
    testAnalysisType: { tag: 'ExternalTests', test: tests },
  });
  expect(testResults).toMatchObject([{ description: ['counts up'], status: { tag: 'Success' } }]);
});

test('the tree of a function is whole', async () => {
  const { outputAst } = await answer('function none(a) { return null; }', {
    includeOutputAst: true,
  });
  const body = {
    tag: 'UnguardedBody',
    contents: { tag: 'Return', contents: { tag: 'MuNil', contents: [] } },
  };
  expect(outputAst).toEqual({
    tag: 'Function',
    contents: ['none', [[[{ tag: 'VariablePattern', contents: 'a' }], body]]],
  });
});

test('an operator is reported by its name', async () => {
  const spec = asking(
    'Uses:+',
    'Not:Uses:length',
    'Declares:%',
    'DeclaresPlus',
    'Uses:===',
    'Calls:push',
  );
  const { expectationResults } = await answer('a + b.length', spec);
  expect(
    expectationResults.map(({ expectation, result }) => [expectation.inspection, result]),
  ).toEqual([
    ['UsesPlus', true],
    ['Not:UsesSize', false],
    ['DeclaresModulo', false],
    ['DeclaresPlus', false],
    ['Uses:===', false],
    ['Calls:push', false],
  ]);
});

test('no name is a typo of an operator that is asked for', async () => {
  const smellsSet = { tag: 'NoSmells', include: ['HasUsageTypos'] } as const;
  const spec = { ...asking('Uses:+', 'Uses:push'), smellsSet };
  expect((await answer('xs.push(n * rush)', spec)).smells).toEqual([]);
});

test('the identifiers have the properties that are read, and no declaration from a loop', async () => {
  const code = 'function sum(cart) { while (cart.open) { let price; } }';
  const { outputIdentifiers } = await answer(code, { includeOutputIdentifiers: true });
  expect(outputIdentifiers).toEqual([['sum'], ['open', 'cart']]);
});

test('an arrow function returns null without the word', async () => {
  const smellsSet = { tag: 'NoSmells', include: ['ReturnsNil'] } as const;
  const { smells } = await answer('const owner = () => null;', { smellsSet });
  expect(smells).toEqual([{ binding: 'owner', inspection: 'ReturnsNil' }]);
});
