import { describe, expect, test } from 'vitest';
import answers from '../../../__testfixtures__/mulang/mulang-answers.json' with { type: 'json' };
import mistakes from '../../../__testfixtures__/mulang/mulang-mistakes.json' with { type: 'json' };
import { analyseMulang, type MulangRequest } from '../../../src/index.ts';

const sample = (content: string, language = 'JavaScript') => ({
  tag: 'CodeSample',
  language,
  content,
});
const ask = (request: unknown) => analyseMulang(request as MulangRequest);

async function completed(request: unknown) {
  const response = await ask(request);
  if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
  return response;
}

test.each(answers)("$id gets Mulang's answer", async ({ request, response }) => {
  expect(await ask(request)).toMatchObject(response);
});

// The expected answers are model-labelled. Where the label is in doubt, Mulang's answer stands.
test.each(mistakes)('$id is answered rightly', async ({ request, expected, why }) => {
  const { expectationResults, smells, testResults } = await completed(request);
  if (typeof expected === 'boolean') {
    expect(expectationResults[0]?.result).toBe(why.startsWith('Debatable') ? !expected : expected);
  } else {
    const found = smells.map(({ binding, inspection }) => `${binding} ${inspection}`);
    expect([...found, ...testResults.map(({ status }) => status.tag)]).toEqual(expected);
  }
});

describe('a request for', () => {
  const returnsNull = sample('function foo(x, y) { return null; }');

  test.each([
    [
      { tag: 'NoSmells', include: ['ReturnsNil', 'DoesNullTest'] },
      [{ binding: 'foo', inspection: 'ReturnsNil' }],
    ],
    [{ tag: 'AllSmells', exclude: ['ReturnsNil'] }, []],
  ])('the smells %j', async (smellsSet, smells) => {
    expect((await completed({ sample: returnsNull, spec: { smellsSet } })).smells).toEqual(smells);
  });

  test('misspellings reads the dictionary', async () => {
    const spec = {
      smellsSet: { tag: 'AllSmells' },
      domainLanguage: { dictionaryFilePath: 'words' },
    };
    const request = { sample: returnsNull, spec } as MulangRequest;
    expect(await analyseMulang(request, { readFile: () => 'bar\nbaz\n' })).toMatchObject({
      smells: [
        { binding: 'foo', inspection: 'HasMisspelledIdentifiers' },
        { inspection: 'ReturnsNil' },
      ],
    });
    expect(await ask(request)).toMatchObject({ tag: 'AnalysisFailed' });
  });

  test('typos ties them to the expectations', async () => {
    const spec = {
      expectations: [{ binding: '*', inspection: 'Declares:plus' }],
      smellsSet: { tag: 'NoSmells', include: ['HasDeclarationTypos'] },
    };
    expect(
      await ask({ sample: sample('function pls(x, y) { return x + y; }'), spec }),
    ).toMatchObject({
      expectationResults: [{ result: false }],
      smells: [{ binding: 'pls', inspection: 'HasDeclarationTypos:plus' }],
    });
  });

  test('the tree, the signatures and the names gives them', async () => {
    const spec = {
      includeOutputAst: true,
      includeOutputIdentifiers: true,
      signatureAnalysisType: { tag: 'StyledSignatures', style: 'HaskellStyle' },
    };
    expect(
      await ask({ sample: sample('function foo(x: T) { return y; }', 'TypeScript'), spec }),
    ).toMatchObject({
      outputAst: { tag: 'Function' },
      signatures: ['-- foo x'],
      outputIdentifiers: [['foo'], ['y']],
    });
  });

  test('details adds sentences and places', async () => {
    const spec = {
      includeDetails: true,
      expectations: [{ binding: 'foo', inspection: 'Uses:price' }],
      smellsSet: { tag: 'NoSmells', include: ['ReturnsNil'] },
    };
    expect(await ask({ sample: returnsNull, spec })).toMatchObject({
      expectationResults: [
        { result: false, sentence: expect.stringContaining('`foo` must use `price`') as string },
      ],
      smells: [{ places: [{ line: 1, column: 22 }] }],
    });
  });
});

test.each([
  [{ sample: sample('function foo(x, y {'), spec: {} }, 'Sample code parsing error'],
  [{ sample: sample('x = 1', 'Cobol'), spec: {} }, 'Cobol is not supported'],
  [{ sample: { tag: 'MulangSample', ast: {} }, spec: {} }, 'sample.ast.tag'],
  [{ sample: sample('') }, 'spec: Expected'],
  [
    { sample: sample(''), spec: { expectations: [{ binding: '*', inspection: 'UsesWhlie' }] } },
    'UsesWhile',
  ],
  [
    { sample: sample(''), spec: { customExpectations: 'expectation: calls (' } },
    'spec.customExpectations',
  ],
  [
    { sample: sample(''), spec: { smellsSet: { tag: 'NoSmells', include: ['ReturnNil'] } } },
    'ReturnsNil',
  ],
  [
    { sample: sample(''), spec: { normalizationOptions: { insertImplicitReturns: true } } },
    'The nearest is "insertImplicitReturn"',
  ],
  [null, 'request: Expected'],
])('%j fails with a reason', async (request, reason) => {
  expect(await ask(request)).toMatchObject({
    tag: 'AnalysisFailed',
    reason: expect.stringContaining(reason) as string,
  });
});
