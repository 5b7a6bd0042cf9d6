import { termsAround } from '../../tree/program-terms.ts';
import { equationsOf, guardsOf, patternsOf } from '../../tree/shapes.ts';
import { isDeclaration, type Operator, type Pattern, type Term } from '../../tree/terms.ts';
import { isComprehension } from '../../tree/written.ts';
import type { Excerpt } from '../excerpt.ts';
import { at, tagged, type Inspection, type Occurrence } from '../inspection.ts';
import { declared, declaring, mainDeclarationsOf } from './declarations.ts';
import { usesOfOperators } from './operators.ts';

/** For what other languages have, and JavaScript has not. */
export const PARADIGMS: Inspection[] = [
  {
    name: 'DeclaresEntryPoint',
    finds: 'A `main` that the program starts from.',
    ...declaring('an entry point', 'body'),
    language: 'Java',
    example: 'class App { public static void main(String[] args) {} }',
    find: (excerpt) => tagged(excerpt, 'EntryPoint').map(declared),
  },
  {
    name: 'SubordinatesDeclarationsToEntryPoint',
    finds: 'An entry point that uses all the other declarations, directly or not.',
    words: 'reach every declaration from an entry point',
    beforeName: 'reach every declaration from an entry point named',
    findsOwner: true,
    language: 'Java',
    example: 'class App { public static void main(String[] args) { new App(); } }',
    find: (excerpt) => mainDeclarationsOf(excerpt, ({ tag }) => tag === 'EntryPoint').map(declared),
  },
  declaresClause('DeclaresFact', 'a fact', 'likes(ann, tea).', 'Fact'),
  declaresClause('DeclaresRule', 'a logic rule', 'happy(X) :- likes(X, tea).', 'Rule'),
  declaresClause('DeclaresPredicate', 'a logic predicate', 'likes(ann, tea).', 'Fact', 'Rule'),
  uses('Findall', '`findall`', ['Prolog', 'all(Xs) :- findall(X, pet(X), Xs).'], (excerpt) =>
    tagged(excerpt, 'Findall').map((term) => at(term, term.template, term.goal, term.result)),
  ),
  uses('Forall', '`forall`', ['Prolog', 'calm(H) :- forall(pet(H, X), fed(X)).'], (excerpt) =>
    tagged(excerpt, 'Forall').map((term) => at(term, term.condition, term.goal)),
  ),
  uses('AnonymousVariable', 'an anonymous variable', ['Haskell', 'one _ = 1'], ({ terms }) =>
    terms
      .filter(({ tag }) => tag !== 'Try')
      .flatMap((term) => placesOf(term, patternsOf(term).filter(isWildcard))),
  ),
  uses('PatternMatching', 'pattern matching', ['Haskell', 'first (x, y) = x'], ({ terms }) =>
    terms.flatMap((term) => {
      const patterns = equationsOf(term).flatMap(({ parameters }) => parameters);
      return placesOf(term, patterns.filter(canFail));
    }),
  ),
  uses('Guards', 'guards', ['Haskell', 'sign n | n < 0 = -1'], ({ terms }) =>
    terms.flatMap(guardsAt),
  ),
  ...['Comprehension', 'ForComprehension'].map((name) =>
    uses(name, 'a comprehension', ['Haskell', 'twice xs = [2 * x | x <- xs]'], (excerpt) =>
      tagged(excerpt, 'For')
        .filter((term) => isComprehension(excerpt.program, term))
        .map((term) => at(term, term.body)),
    ),
  ),
  uses('Repeat', 'a `repeat` loop', ['Mulang', repeatExample(3, 'MuNil')], (excerpt) =>
    tagged(excerpt, 'Repeat').map((term) => at(term, term.count, term.body)),
  ),
  uses('Composition', 'a composition operator', ['Haskell', 'f = g . h'], (excerpt) =>
    usesOfOperators(excerpt, 'ForwardComposition', 'BackwardComposition'),
  ),
  operator('BackwardComposition', 'the backward composition operator', ['Haskell', 'f = g . h']),
  operator('ForwardComposition', 'the forward composition operator'),
  operator('Otherwise', '`otherwise`', ['Haskell', 'one n | otherwise = 1']),
  operator('Same', 'the identity operator', ['Java', 'class A { boolean same = a == b; }']),
  operator('NotSame', 'the negated identity operator', [
    'Java',
    'class A { boolean other = a != b; }',
  ]),
  operator('Hash', 'the hash operator'),
  operator('Count', 'the counting operator'),
];

type Example = [language: string, code: string];

export function repeatExample(times: number, body: string): string {
  const count = { tag: 'MuNumber', contents: times };
  return JSON.stringify({ tag: 'Repeat', contents: [count, { tag: body }] });
}

export function guardsAt(term: Term): Occurrence[] {
  return guardsOf(term).flatMap(([first]) =>
    first ? { ...at(first.condition, first.condition, first.body), term } : [],
  );
}

function declaresClause(
  name: string,
  noun: string,
  example: string,
  ...tags: ('Fact' | 'Rule')[]
): Inspection {
  return {
    name,
    finds: `${sentence(noun)}.`,
    ...declaring(noun, 'body'),
    language: 'Prolog',
    example,
    find: (excerpt) => tagged(excerpt, ...tags).map(declared),
  };
}

function operator(name: Operator, noun: string, example?: Example): Inspection {
  const tree = JSON.stringify({ tag: 'Primitive', contents: name });
  return uses(name, noun, example ?? ['Mulang', tree], (excerpt) => usesOfOperators(excerpt, name));
}

/** Its name is that of the declaration in which it stands. */
function uses(
  name: string,
  noun: string,
  [language, example]: Example,
  find: (excerpt: Excerpt) => Occurrence[],
): Inspection {
  return {
    name: `Uses${name}`,
    finds: `${sentence(noun)}.`,
    words: `use ${noun}`,
    beforeName: `use ${noun} in`,
    parts: 'arguments',
    findsOwner: true,
    language,
    example,
    find: (excerpt) =>
      find(excerpt).map(({ term, ...found }) => {
        const around = term ? [term, ...termsAround(excerpt.program, term)] : [];
        return { ...found, name: around.find(isDeclaration)?.name };
      }),
  };
}

function sentence(noun: string): string {
  return noun.charAt(0).toUpperCase() + noun.slice(1);
}

function placesOf(term: Term, patterns: Pattern[]): Occurrence[] {
  return patterns.map(({ node }) => ({ place: node, term }));
}

function isWildcard({ form }: Pattern): boolean {
  return form?.tag === 'WildcardPattern';
}

function canFail({ form }: Pattern): boolean {
  return !!form && !/^(Variable|Constant|Wildcard|Other)Pattern$/.test(form.tag);
}
