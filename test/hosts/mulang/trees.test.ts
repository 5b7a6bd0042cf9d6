import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Recording } from '../../../scripts/mulang/recording.ts';
import { analyseMulang, type MulangRequest } from '../../../src/index.ts';

const node = (tag: string, ...fields: unknown[]) => ({
  tag,
  contents: fields.length === 1 ? fields[0] : fields,
});
const tree = (ast: unknown) => ({ tag: 'MulangSample', ast });
const script = (content: string) => ({ tag: 'CodeSample', language: 'JavaScript', content });
const ask = (sample: unknown, spec: unknown) => analyseMulang({ sample, spec } as MulangRequest);

async function completed(sample: unknown, spec: object = {}) {
  const response = await ask(sample, { includeOutputAst: true, ...spec });
  if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
  return response;
}

const NONE = node('None');
const ONE = node('MuNumber', 1);
const routine = (tag: string, name: string, body: unknown) =>
  node(tag, name, [[[], node('UnguardedBody', body)]]);

describe('a tree as the sample', () => {
  const recorded = readFileSync('__testfixtures__/mulang/languages/mulangsample.json', 'utf8');
  const { programs } = JSON.parse(recorded) as Recording;
  const rare = [
    node('Match', ONE, [
      [[node('AsPattern', 'a', node('ListPattern', []))], node('UnguardedBody', ONE)],
    ]),
    node('TypeCast', ONE, node('OtherType', 'pointer', node('SimpleType', 'int', []))),
    node('Forall', node('Exist', 'a', []), node('Findall', NONE, NONE, NONE)),
    node('Test', ONE, node('Assert', true, node('Failure', NONE, ONE))),
    node('Break', node('Other', null, null)),
  ];

  test.each([...programs.flatMap(({ sample }) => ('ast' in sample ? [sample.ast] : [])), ...rare])(
    'comes back as it was given (%#)',
    async (ast) => expect((await completed(tree(ast))).outputAst).toEqual(ast),
  );

  test.each([
    [node('Retrun', ONE), /^sample.ast.tag: .*"Return"/],
    [node('If', ONE, NONE), /^sample.ast.contents: Expected 3 items/],
    [node('Sequence', [ONE, node('MuNumber', '2')]), /^sample.ast.contents\[1\].contents: /],
    [node('Primitive', 'Pluss'), /"Plus"/],
    [null, /^sample.ast: /],
  ])('%j is a wrong request', async (ast, reason) => {
    expect(await ask(tree(ast), {})).toMatchObject({
      reason: expect.stringMatching(reason) as string,
      error: { code: 'wrong-request' },
    });
  });

  test('fails cleanly when it is too deep', async () => {
    const deep = Array.from({ length: 20_000 }).reduce((inner) => node('Return', inner), ONE);
    expect(await ask(tree(deep), {})).toMatchObject({ error: { code: 'too-deep' } });
  });

  test('takes the spellings, case style and normalization of its original language', async () => {
    const sample = tree(routine('Method', 'is_on', node('Primitive', 'And')));
    const spec = {
      expectations: ['Uses:and', 'Uses:return'].map((inspection) => ({ binding: '*', inspection })),
      smellsSet: { tag: 'AllSmells' },
    };
    expect(await completed(sample, { ...spec, originalLanguage: 'Ruby' })).toMatchObject({
      expectationResults: [
        { expectation: { inspection: 'UsesAnd' }, result: true },
        { result: true },
      ],
      smells: [],
    });
    expect(await completed(sample, spec)).toMatchObject({
      expectationResults: [{ result: false }, { result: false }],
      smells: [{ inspection: 'HasWrongCaseIdentifiers' }],
    });
  });

  test('runs no tests, and says so', async () => {
    expect(await ask(tree(ONE), { testAnalysisType: { tag: 'EmbeddedTests' } })).toMatchObject({
      error: { code: 'unsupported-sample' },
    });
  });
});

const lambda = node('Variable', 'f', node('Lambda', [], ONE));
const literal = node('MuObject', node('Variable', 'a', ONE));
const object = (member: unknown) => node('Object', 'o', member);
const records = (...names: string[]) =>
  node(
    'Sequence',
    names.map((name) => node('Record', name)),
  );

test.each([
  ['convertLambdaVariableIntoFunction', lambda, routine('Function', 'f', ONE)],
  ['convertObjectVariableIntoObject', node('Variable', 'o', literal), object(literal.contents)],
  [
    'convertObjectLevelLambdaVariableIntoMethod',
    object(lambda),
    object(routine('Method', 'f', ONE)),
  ],
  [
    'convertObjectLevelFunctionIntoMethod',
    object(routine('Function', 'f', ONE)),
    object(routine('Method', 'f', ONE)),
  ],
  [
    'convertObjectLevelVariableIntoAttribute',
    object(literal.contents),
    object(node('Attribute', 'a', ONE)),
  ],
  ['convertObjectIntoDict', literal, node('MuDict', node('Arrow', node('MuString', 'a'), ONE))],
  [
    'insertImplicitReturn',
    routine('Method', 'f', ONE),
    routine('Method', 'f', node('Return', ONE)),
  ],
  ['trimSequences', node('Sequence', [NONE, ONE]), node('Sequence', [ONE])],
  ['compactSequences', node('Sequence', [ONE]), ONE],
  ['sortSequenceDeclarations', records('b', 'a'), records('a', 'b')],
])('%s, in the spec or beside the tree', async (option, before, after) => {
  const normalizationOptions = { [option]: option.startsWith('sort') ? 'SortAll' : true };
  expect((await completed(tree(before), { normalizationOptions })).outputAst).toEqual(after);
  expect((await completed({ ...tree(before), normalizationOptions })).outputAst).toEqual(after);
});

test.each([
  [[], 'let a = 1;', 'let a = 1;'],
  [[node('Crop', 'IsFunction:f')], 'let f = () => 1, g = () => 2;', 'let g = () => 2;'],
  [[node('Crop', 'IsVariable:WithNumber:1')], 'let a = 1; let b = 2;', 'let b = 2;'],
  [[node('Replace', 'IsNil', ONE), node('Alias', { add: 'Plus' })], 'add(a, null);', 'a + 1;'],
  [[node('Replace', 'UsesIf', ONE)], 'f(); if (a) g();', '1;'],
  [
    [node('Normalize', { insertImplicitReturn: true })],
    'let f = () => 1;',
    'let f = () => { return 1; };',
  ],
  [
    [node('RenameVariables')],
    'function f(a) { let b = a; b = o.a((a) => a); }',
    `function f(mulang_param_n0) {
      let mulang_var_n0 = mulang_param_n0; mulang_var_n0 = o.a((a) => a);
    }`,
  ],
])('the transformation %j', async (steps, before, after) => {
  const answer = await completed(script(before), { transformationSpecs: [steps] });
  expect(answer.transformedAsts).toEqual([(await completed(script(after))).outputAst]);
  expect(answer.outputAst).toEqual((await completed(script(before))).outputAst);
});
