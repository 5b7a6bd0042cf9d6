import { nonEmptyListOf } from '../../validation/collections.ts';
import { allOf, expectation, joinOnce, type Compile, type Expectation } from './expectation.ts';

/** The keys that combine whatever `compile` reads. They mean the same at every level. */
export function operatorsOver<Subject>(
  compile: Compile<Subject>,
  actual?: (subject: Subject) => unknown,
): Record<'$and' | '$or' | '$oneOf' | '$not', Compile<Subject>> {
  const fitting = (options: Expectation<Subject>[], subject: Subject): number =>
    options.filter(({ missesIn }) => missesIn(subject).length === 0).length;

  function choice(
    options: Expectation<Subject>[],
    path: string,
    spec: unknown,
    exclusive: boolean,
  ): Expectation<Subject> {
    const wanted = options.map((option) => option.wanted).join(' or ');
    const any = expectation<Subject>(path, {
      wanted,
      found: allOf(options).found,
      holds: (subject) => fitting(options, subject) > 0,
      expected: spec,
      ...(actual && { actual }),
    });
    const onlyOne = expectation<Subject>(path, {
      wanted: `${wanted} (only one of these)`,
      found: (subject) => `${fitting(options, subject)} of them hold`,
      holds: (subject) => fitting(options, subject) < 2,
      expected: spec,
    });
    const missesIn: typeof any.missesIn = (subject) => {
      const [miss] = any.missesIn(subject);
      if (!miss) return exclusive ? onlyOne.missesIn(subject) : [];
      // What an option got right is no reason for its failure.
      const reasons = allOf(options).missesIn(subject);
      const clauses = reasons.map(({ found, parameter }) =>
        parameter ? found.replace(/^it\b/, `parameter ${parameter}`) : found,
      );
      return [{ ...miss, found: joinOnce(clauses) }];
    };
    return { ...any, missesIn };
  }

  const operands = nonEmptyListOf(compile);
  return {
    $and: operands.map(allOf).about('All must hold.'),
    $or: operands.map((...read) => choice(...read, false)).about('At least one must hold.'),
    $oneOf: operands.map((...read) => choice(...read, true)).about('Exactly one must hold.'),
    $not: compile.about('It must not hold.').map(({ wanted, found, missesIn }, path, spec) =>
      expectation(path, {
        wanted: wanted.startsWith('not ') ? wanted.slice('not '.length) : `not ${wanted}`,
        found,
        holds: (subject) => missesIn(subject).length > 0,
        expected: { $not: spec },
        ...(actual && { actual }),
      }),
    ),
  };
}
