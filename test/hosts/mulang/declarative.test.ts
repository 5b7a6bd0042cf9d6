import { describe, expect, test } from 'vitest';
import { answersOf } from '../../../scripts/mulang/recording.ts';
import { analyseMulang, type MulangRequest } from '../../../src/index.ts';

function sampleOf(language: string, content: string): MulangRequest['sample'] {
  return { tag: 'CodeSample', language, content };
}

async function treeOf(language: string, content: string): Promise<unknown> {
  const sample = sampleOf(language, content);
  const response = await analyseMulang({ sample, spec: { includeOutputAst: true } });
  if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
  return response.outputAst;
}

describe('two ways to write the same code give one tree', () => {
  test.each([
    ['Haskell', 'x = a * b + c - d', 'x = ((a * b) + c) - d'],
    ['Haskell', 'x = f . g $ a : b ++ c', 'x = (f . g) $ (a : (b ++ c))'],
    ['Haskell', 'x = a <+> b <+> c * d\ninfixr 5 <+>', 'x = a <+> (b <+> (c * d))'],
    ['Haskell', 'x = length.filter p.Map.keys $m', 'x = (length . filter p . keys) $ m'],
    ['Haskell', 'x = [y|y<-ys]', 'x = [ y | y <- ys ]'],
    ['Haskell', 'f rec = do { rec }', 'f rec = do rec'],
    ['Haskell', 'f x = y\n\twhere\ty = z\n\t\tz = 1', 'f x = y where { y = z; z = 1 }'],
    ['Haskell', '  a = 1\n  b = 2', 'a = 1\nb = 2'],
    ['Haskell', 'a `plus` b = a', 'plus a b = a'],
    ['Haskell', 'f :: (a,[ b ])->(c -> d)', 'f :: (a, [b]) -> c -> d'],
    ['Prolog', 'p(X) :- X is 1+2*3-4.', 'p(X) :- X is (1+(2*3))-4.'],
    ['Prolog', 'p :- \\+ q, r.', 'p :- not(q), r.'],
    ['Prolog', 'p :- a, b -> c ; d.', 'p :- (((a, b) -> c) ; d).'],
    ['Prolog', ':- op(700, xfx, likes).\nann likes tea.', "'likes'(ann, tea). % so she says"],
    ['Prolog', 'a.b.', 'a. /* and */ b.'],
  ])('%s: %j', async (language, one, other) => {
    expect(await treeOf(language, one)).toEqual(await treeOf(language, other));
  });
});

describe('what Mulang overlooks or cannot read is seen', () => {
  test.each([
    ['Haskell', 'f x = case x of { 0 -> reverse x }', 'f Calls:reverse'],
    ['Haskell', 'f x = let y = reverse x in y', 'f Calls:reverse'],
    ['Haskell', 'f = y where y = reverse x', 'f Calls:reverse'],
    ['Haskell', 'instance Show A where show = reverse', '* Uses:reverse'],
    ['Haskell', 'f p = p { name = reverse n }', 'f Calls:reverse'],
    ['Haskell', 'limit | big = 1', 'limit UsesGuards'],
    ['Haskell', 'f 0 = 1\nf n = reverse n', 'f Calls:reverse'],
    ['Prolog', 'size([_|T], N) :- size(T, M), N is M + 1.', '* DeclaresRecursively:size'],
    ['Prolog', 'p(L) :- setof(X, Y^q(X, Y), L).', 'p Uses:q'],
    ['Prolog', 'p :- once((q, !)).', 'p smell:UsesCut'],
    ['Prolog', 'p(X) :- ( X > 0 -> write("a. b") ; true ).', 'p UsesIf'],
    ['Prolog', 'greeting --> [hello], name.', 'greeting Uses:name'],
  ])('%s: %j', async (language, code, question) => {
    const questions = question.includes('smell:') ? [] : [question];
    expect(await answersOf(analyseMulang, sampleOf(language, code), questions)).toContain(question);
  });
});

describe('code that does not parse fails, with its position', () => {
  test.each([
    ['Haskell', 'a = 1\ndouble x + x', '2:1'],
    ['Haskell', 'a =\t[x | x <- xs, ]', '1:17'],
    ['Prolog', 'a.\nb :- c d.', '2:8'],
    ['Prolog', 'a :- b', '1:7'],
    ['Prolog', "a('b).", '1:3'],
    ['Prolog', 'a. /* b', '1:4'],
    ['Prolog', 'a :- b.\nc, d.', '2:1'],
    ['Prolog', 'a :- X = Y = Z.', '1:12'],
  ])('%s: %j', async (language, code, position) => {
    const [line, column] = position.split(':').map(Number);
    expect(await analyseMulang({ sample: sampleOf(language, code), spec: {} })).toMatchObject({
      tag: 'AnalysisFailed',
      error: { code: 'syntax-error', line, column },
    });
  });
});

test('a list type is no choice of names', async () => {
  const questions = ['* TypesParameterAs:[Int]', '* TypesReturnAs:[Int]'];
  const sample = sampleOf('Haskell', 'size :: [Int] -> Int');
  expect(await answersOf(analyseMulang, sample, questions)).toEqual(['* TypesParameterAs:[Int]']);
});

test("the example of expressiveness smells in Mulang's manual", async () => {
  const response = await analyseMulang({
    sample: sampleOf('Prolog', 'son(Parent, Son):-parentOf(Son, Parent).parentOf(bart, homer).'),
    spec: {
      smellsSet: { tag: 'AllSmells' },
      domainLanguage: { caseStyle: 'SnakeCase', minimumIdentifierSize: 4, jargon: ['id'] },
    },
  });
  expect(response).toMatchObject({
    smells: [
      { inspection: 'HasTooShortIdentifiers', binding: 'son' },
      { inspection: 'HasWrongCaseIdentifiers', binding: 'parentOf' },
    ],
  });
});
