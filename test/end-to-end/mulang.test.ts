import { expect, test } from 'vitest';
import { project } from './project.ts';

const sample = (content: string) => ({ tag: 'CodeSample', language: 'JavaScript', content });
const request = {
  sample: sample('function f(x) {\n  return x + 1;\n}'),
  spec: {
    expectations: [{ binding: 'f', inspection: 'UsesLoop' }],
    testAnalysisType: {
      tag: 'ExternalTests',
      test: sample('it("adds", () => assert.equals(f(1), 2))'),
    },
  },
};
const answer = {
  tag: 'AnalysisCompleted',
  expectationResults: [{ result: false }],
  testResults: [{ description: ['adds'], status: { tag: 'Success' } }],
};

test('a request comes as an argument, with real line breaks too, or on standard input', () => {
  const { alacarte } = project();
  const typed = alacarte(['mulang', JSON.stringify(request).replaceAll('\\n', '\n')]);
  expect(typed.json()).toMatchObject(answer);
  expect(typed.status).toBe(0);
  expect(
    alacarte(['mulang', '-s'], { input: JSON.stringify([request, request]) }).json(),
  ).toMatchObject([answer, answer]);
});

test.each([
  ['{', 2],
  [JSON.stringify({ sample: sample('f('), spec: {} }), 1],
])('%s is answered with AnalysisFailed', (json, status) => {
  const result = project().alacarte(['mulang', json]);
  expect(result.json()).toMatchObject({ tag: 'AnalysisFailed' });
  expect(result.status).toBe(status);
});

test('the same checks are rules of the config', () => {
  const config = `require:
  - { expect: 'Uses:price', in: total }
  - edl: 'expectation: declares function \`total\`'
forbid:
  - { smell: HasRedundantIf, severity: warning }
`;
  const { alacarte } = project({
    'alacarte.config.yaml': config,
    'right.ts':
      'const cost = (item: Item) => item.price;\nconst total = (items: Item[]) => items.map(cost);\n',
    'wrong.js':
      'function total(a) {\n  if (a) return true;\n  else return false;\n  return 0;\n}\n',
  });
  const { stdout, stderr } = alacarte(['check', '.']);
  expect(stdout).toContain('`total` must use `price`');
  expect(stdout).toMatch(/wrong.js:2:3 +Warning/);
  expect(stderr).toContain('1 of 2 files passed');
});
