import { defineRule, type Place, type Rule, type Run } from '../index.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { contains } from '../../syntax/spans.ts';
import { functionsOf, type FunctionFacts } from './facts.ts';
import { judgeBySchema } from './judge-functions.ts';
import type { FunctionSchema } from './schema.ts';

/**
 * Finds the functions that fit a schema. Where it is required, it tells how the nearest differs.
 * @throws {TypeError} if the schema is wrong
 */
export function functionRule(schema: FunctionSchema): Rule {
  const { wanted, absence, judgeAll } = judgeBySchema(schema);

  function find(file: SourceFile, run?: Run): Place[] {
    return judgeAll(candidatesIn(file, run))
      .filter(({ failures }) => failures.length === 0)
      .map(({ facts }) => facts.head);
  }

  function shortfallsIn(file: SourceFile, run?: Run): Place[] {
    const [nearest] = judgeAll(candidatesIn(file, run));
    if (!nearest) return [{ start: 0, end: 0, message: absence.message }];
    return nearest.failures.map(({ message }) => ({ ...nearest.facts.head, message }));
  }

  const rule = defineRule({
    name: 'function',
    description: `a function that should ${wanted}`,
    message: `This exercise doesn't allow a function to ${wanted}.`,
    find,
  });
  return Object.freeze({ ...rule, findInRun: find, shortfallsIn });
}

/** Under `in`, the function it names comes first, to be the one reported among equal misses. */
function candidatesIn(file: SourceFile, run: Run | undefined): FunctionFacts[] {
  const functions = functionsOf(file);
  if (!run) return functions;
  const roots = [...run.starts, ...run.reached].filter(isFunction);
  const rank = ({ node }: FunctionFacts): number => (run.starts.has(node) ? 0 : 1);
  return functions
    .filter(({ node }) => roots.some((root) => contains(root, node)))
    .sort((a, b) => rank(a) - rank(b));
}
