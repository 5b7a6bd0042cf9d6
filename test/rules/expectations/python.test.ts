import { expect, test } from 'vitest';
import { analyseMulang, type MulangRequest } from '../../../src/index.ts';

const analyse = (content: string, language = 'Python', spec: MulangRequest['spec'] = {}) =>
  analyseMulang({ sample: { tag: 'CodeSample', language, content }, spec });

test.each([
  ['def f():\nreturn 1', 1],
  ['x = 1\n  y = 2', 2],
  ['  x = 1', 1],
  ['if a:\n    b\n  c', 3],
  ['a\nelse: c', 2],
  ['if a:\n    b\n else:\n    c', 3],
  ['if a:\n\tb\n        c', 3],
  ['if a:\n    # nothing\n', 1],
  ['x = 1 +\n2', 2],
  ['x = "a\nb"', 1],
  ['try:\n    a\nb', 1],
  ['f(a=1, 2)', 1],
  ['def f(a=1, b): pass', 1],
  ['class = 1', 1],
  ['x = 1\nprint "a"', 2],
  ['a <> b', 1],
  ['def f(:\n    pass', 1],
])('%j is a syntax error at line %i', async (code, line) => {
  expect(await analyse(code)).toMatchObject({ error: { code: 'syntax-error', line } });
});

test.each([
  ['', 'Python'],
  ['def f():\n    x = (1 +  # )\n  2)\n    return "("', 'Python'],
  ['\uFEFFif a:\r\n  b  # c \\\r\n\r\n # d\r\n  e; f\r\nelse: g', 'Python3'],
  ['x = 1 + \\\n  2\ny = [\n1,\n     2]', 'Python3'],
  ['class A:\n  @a\n  @b(1)\n  async def f(self, *, c=1, d): await e', 'Python3'],
  ['print "a", `b`\nif a <> 010L:\n\traise E, "a"\n        b', 'Python2'],
])('%j is %s', async (code, language) => {
  expect(await analyse(code, language)).toMatchObject({ tag: 'AnalysisCompleted' });
});

test.each([
  ['a, (b, c) = pair()', 'Assigns:c', true],
  ['a = b = 0', 'Assigns:b:WithNumber:0', true],
  ['xs[0] += 1', 'UsesSetAt', true],
  ['with open(p) as f: pass', 'Calls:open', true],
  ['f"{total():>{width}}"', 'Uses:width', true],
  ['f(key=g())', 'Uses:key', false],
  ['for x in xs: pass\nelse: g()', 'Calls:g', true],
  ['def f(*rest, a=g()): pass', 'Calls:g', true],
  ['sum(x for x in xs)', 'UsesComprehension', true],
  ['[x for x in xs]', 'UsesYield', false],
  ['def f(): g([x for x in xs])', 'DeclaresProcedure:f', true],
  ['class A:\n  @staticmethod\n  def m(): pass', 'DeclaresMethod:m', true],
  ['class A: pass\ndef m(): pass', 'DeclaresMethod', false],
  ['try: a\nexcept (A, m.B) as e: pass', 'Rescues:B', true],
  ['match p:\n  case P(x=0) | [1, *r] if ok(r): pass\n  case _: pass', 'Calls:ok', true],
  ['a is not b', 'Uses:is not', true],
])('in %j, %s is %s', async (code, inspection, result) => {
  const answer = await analyse(code, 'Python', { expectations: [{ binding: '*', inspection }] });
  expect(answer).toMatchObject({ expectationResults: [{ result }] });
});

test('names are in snake case, and those that Python gives are not judged', async () => {
  const code =
    'class BigCart:\n  def __init__(s): pass\n  def add_one(s): pass\n  def addTwo(s): pass';
  const smellsSet = { tag: 'NoSmells', include: ['HasWrongCaseIdentifiers'] } as const;
  expect(await analyse(code, 'Python', { smellsSet })).toMatchObject({
    smells: [{ binding: 'addTwo' }],
  });
});

test('tests are refused, and not failed', async () => {
  const answer = await analyse('x = 1', 'Python', { testAnalysisType: { tag: 'EmbeddedTests' } });
  expect(answer).toMatchObject({ error: { code: 'unsupported-sample' } });
});
