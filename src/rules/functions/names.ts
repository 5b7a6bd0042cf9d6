import { assertDottedName } from '../arguments.ts';
import { functionsNamed } from '../../analysis/named-functions.ts';
import type { Node } from '../../syntax/nodes.ts';
import { oncePerProgram } from '../../syntax/once-per-program.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { isClass } from '../../syntax/shapes.ts';
import { nameOfPath, type Expectation } from './expectation.ts';
import type { FunctionFacts } from './facts.ts';
import { text } from './topics.ts';
import { valueMatcher } from './value-matchers.ts';

const meaningsIn = oncePerProgram(() => new Map<string, Node[]>());

/** A plain name also follows exports and aliases, and may be dotted: `Tree.size`. */
export function compileName(spec: unknown, path: string): Expectation<FunctionFacts> {
  const own = valueMatcher((facts: FunctionFacts) => facts.name, text('a name', 'named'));
  const byOwnName = own(spec, path);
  if (typeof spec !== 'string') return byOwnName;
  assertDottedName(spec, nameOfPath(path), '`sum` or `Tree.size`');
  return {
    ...byOwnName,
    missesIn: (facts) => (isMeantBy(spec, facts) ? [] : byOwnName.missesIn(facts)),
  };
}

/** Whether this is the function that a caller gets by the name, and not a namesake. */
export function isMeantBy(name: string, { node, file: { program } }: FunctionFacts): boolean {
  const meanings = meaningsIn(program);
  let meant = meanings.get(name);
  if (!meant) {
    const found = functionsNamed(program, name);
    const parentOf = (one: Node): Node | undefined => pathsOf(program).get(one)?.parent?.node;
    const isRedeclared = (one: Node): boolean =>
      found.some(
        (later) =>
          later.start > one.start &&
          later.type === 'FunctionDeclaration' &&
          one.type === 'FunctionDeclaration' &&
          later.id?.name === one.id?.name &&
          parentOf(later) === parentOf(one),
      );
    // A class's name gives its methods too, and none of them goes by that name.
    meant = found.some(isClass) ? [] : found.filter((one) => !isRedeclared(one));
    meanings.set(name, meant);
  }
  return meant.includes(node);
}
