import { allOf, expectation, joinOnce, type Compile, type Expectation } from './expectation.ts';
import { readList } from './read-schema.ts';

/** The keys that combine whatever `compile` reads. They mean the same at every level. */
export function operatorsOver<Subject>(
  compile: Compile<Subject>,
  actual?: (subject: Subject) => unknown,
): Record<'$and' | '$or' | '$oneOf' | '$not', Compile<Subject>> {
  const fitting = (options: Expectation<Subject>[], subject: Subject): number =>
    options.filter(({ missesIn }) => missesIn(subject).length === 0).length;

  function choice(spec: unknown, path: string, exclusive: boolean): Expectation<Subject> {
    const options = readList(spec, path, compile);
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

  return {
    $and: (spec, path) => allOf(readList(spec, path, compile)),
    $or: (spec, path) => choice(spec, path, false),
    $oneOf: (spec, path) => choice(spec, path, true),
    $not(spec, path) {
      const { wanted, found, missesIn } = compile(spec, path);
      return expectation(path, {
        wanted: wanted.startsWith('not ') ? wanted.slice('not '.length) : `not ${wanted}`,
        found,
        holds: (subject) => missesIn(subject).length > 0,
        expected: { $not: spec },
        ...(actual && { actual }),
      });
    },
  };
}
