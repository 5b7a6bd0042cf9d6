import type { Region } from '../../analysis/region.ts';
import { startOf } from '../findings.ts';
import { ruleOf, type Rule } from '../rule.ts';
import { functionsOf, type FunctionFacts } from './facts.ts';
import { seenFrom } from './in-region.ts';
import { judgeBySchema } from './judge-functions.ts';
import type { FunctionSchema } from './schema.ts';

/**
 * Finds the functions that fit a schema. Where it is required, it tells how the nearest differs.
 * @throws {TypeError} if the schema is wrong
 */
export function functionRule(schema: FunctionSchema): Rule {
  const { wanted, absenceAmong, name, judgeAll } = judgeBySchema(schema);

  const wording = {
    name: 'function',
    description: `a function that should ${wanted}`,
    message: `This exercise doesn't allow a function to ${wanted}.`,
  };
  return ruleOf(wording, (region) => {
    const judged = judgeAll(candidatesIn(region, name).map((facts) => seenFrom(region, facts)));
    const [nearest] = judged;
    return {
      findings: judged
        .filter(({ failures }) => failures.length === 0)
        .map(({ facts: { file, head } }) => ({ file, place: head })),
      shortfalls: () =>
        nearest?.failures.map(({ message }) => ({
          file: nearest.facts.file,
          place: { ...nearest.facts.head, message },
        })) ?? [
          startOf(region, { message: absenceAmong(region.files.flatMap(functionsOf)).message }),
        ],
    };
  });
}

/** Under `in`, the function it names comes first, to be the one reported among equal misses. */
function candidatesIn(
  { program, files, focus, includes }: Region,
  name: string | undefined,
): FunctionFacts[] {
  // A function that is asked for by name is there to be called from outside.
  const named = name === undefined || focus ? [] : program.functionsNamed(name, files);
  const rank = ({ node }: FunctionFacts): number => (focus?.starts.has(node) ? 0 : 1);
  return [...new Set([...files, ...named.map((node) => program.fileOf(node))])]
    .flatMap(functionsOf)
    .filter(({ node, file }) => includes(file, node) || named.includes(node))
    .sort((a, b) => rank(a) - rank(b));
}
