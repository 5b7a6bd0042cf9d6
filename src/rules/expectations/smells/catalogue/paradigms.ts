import { repeatExample } from '../../inspections/catalogue/paradigms.ts';
import { guardsOf, statementsOf } from '../../tree/shapes.ts';
import type { Guard, Operator, Term, TermOf } from '../../tree/terms.ts';
import { at, type Sighting, type SmellDefinition, type TermIndex } from '../smell.ts';
import { isOtherwise } from '../unreachable.ts';

/** For what other languages have, and JavaScript has not. */
export const PARADIGM_SMELLS: SmellDefinition[] = [
  {
    name: 'HasRedundantGuards',
    description: 'guards that only choose between `True` and `False`',
    message: 'These guards only choose between `True` and `False`.',
    hint: 'The condition already gives the answer. Use it directly.',
    language: 'Haskell',
    example: 'isAdult age | age >= 18 = True | otherwise = False',
    find: (index) =>
      guardsThat(index, (guards) => {
        const [first, last] = guards;
        const isChoice = guards.length === 2 && last && isOtherwise(last);
        return isChoice && guards.every(({ body }) => givesBoolean(body)) ? first : undefined;
      }),
  },
  {
    name: 'ShouldUseOtherwise',
    description: '`True` as the last guard',
    message: 'This guard takes all the other cases.',
    hint: 'Write `otherwise`.',
    language: 'Haskell',
    example: 'sign number | number < 0 = -1 | True = 1',
    find: (index) =>
      guardsThat(index, (guards) => {
        const last = guards.at(-1);
        return last?.condition.tag === 'MuBool' && last.condition.value ? last : undefined;
      }),
  },
  {
    name: 'HasEmptyRepeat',
    description: 'a `repeat` with nothing in it',
    message: 'This `repeat` does nothing, because there is no code in it.',
    hint: 'Fill it in or remove it.',
    language: 'Mulang',
    example: repeatExample(3, 'None'),
    find: ({ all }) =>
      all('Repeat')
        .filter(({ body }) => body.tag === 'None')
        .map(at),
  },
  {
    name: 'HasRedundantRepeat',
    description: 'a `repeat` that runs once',
    message: 'This `repeat` runs only once.',
    hint: 'Keep the code and remove the `repeat`.',
    language: 'Mulang',
    example: repeatExample(1, 'MuNil'),
    find: ({ all }) =>
      all('Repeat')
        .filter(({ count }) => count.tag === 'MuNumber' && count.value === 1)
        .map(at),
  },
  {
    name: 'OverridesEqualOrHashButNotBoth',
    description: 'a class that defines only one of equality and its hash',
    message: 'This class defines only one of equality and its hash.',
    hint: 'Define both, so that equal objects have the same hash.',
    language: 'Java',
    example: 'class Coin { public int hashCode() { return 1; } }',
    find: ({ all }) =>
      all('Class', 'Object')
        .filter(({ body }) => defines(body, 'Equal') !== defines(body, 'Hash'))
        .map((owner) => ({ place: owner.nameNode, owner })),
  },
  {
    name: 'HasRedundantReduction',
    description: 'an `is` with nothing to work out',
    message: 'This `is` has nothing to work out.',
    hint: 'Write the value where the variable stands.',
    language: 'Prolog',
    example: 'price(tea, Price) :- Price is 2.',
    find: (index) =>
      goalsNamed('is', index)
        .filter(({ parameters: [, value] }) => /^(Variable|Literal)/.test(value?.form?.tag ?? ''))
        .map(at),
  },
  {
    name: 'UsesCut',
    description: 'the cut, `!`',
    message: 'This cut hides other answers.',
    hint: 'Give each clause a condition that says when it applies.',
    language: 'Prolog',
    example: 'first(Pet) :- pet(Pet), !.',
    find: (index) => goalsNamed('!', index).map(at),
  },
  {
    name: 'UsesFail',
    description: '`fail`',
    message: 'This makes the clause fail on purpose.',
    hint: 'State only what is true. What is not stated is false already.',
    language: 'Prolog',
    example: 'flies(Bird) :- penguin(Bird), fail.',
    find: (index) => goalsNamed('fail', index).map(at),
  },
  {
    name: 'UsesUnificationOperator',
    description: 'unifying with `=`',
    message: 'This unifies with `=`.',
    hint: 'Write the value, or the same variable, in both places.',
    language: 'Prolog',
    example: 'likes(Who) :- Who = ann.',
    find: (index) => goalsNamed('=', index).map(at),
  },
];

function guardsThat({ all }: TermIndex, pick: (guards: Guard[]) => Guard | undefined): Sighting[] {
  return all('Function', 'Procedure', 'Method', 'Match').flatMap((owner) =>
    guardsOf(owner)
      .flatMap((guards) => pick(guards) ?? [])
      .map(({ condition }) => ({ place: condition.node, owner })),
  );
}

function givesBoolean(body: Term): boolean {
  return (body.tag === 'Return' ? body.value : body).tag === 'MuBool';
}

function defines(body: Term, operator: Operator): boolean {
  return statementsOf(body).some(
    (member) => member.tag === 'PrimitiveMethod' && member.operator === operator,
  );
}

function goalsNamed(name: string, { all }: TermIndex): TermOf<'Exist'>[] {
  return all('Exist').filter((goal) => goal.name === name);
}
