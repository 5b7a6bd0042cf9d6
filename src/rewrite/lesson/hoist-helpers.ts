import type { Node } from '../../syntax/nodes.ts';
import { isHelper } from '../tree/helper.ts';
import { declaredIn, isWrite, variablesIn } from '../tree/search.ts';
import { mapHelperBody, mapLists } from '../tree/statements.ts';
import { isPrivate } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';

/** Moves a helper out of an `if` that it needs nothing from, so that the branch is left with the call. */
export function hoistHelpers(body: Node[], { types }: Unit): Node[] {
  // In TypeScript the helper would lose what the test has narrowed.
  if (types) return body;
  return body.flatMap(hoistIn);
}

function hoistIn(node: Node): Node[] {
  const inList = (list: Node[]): Node[] => list.flatMap(hoistIn);
  if (node.type !== 'IfStatement' || node.testsLoop)
    return [mapLists(mapHelperBody(node, inList), inList)];
  const tied = new Set([...declaredIn(node), ...[...variablesIn(node, isWrite)].filter(isPrivate)]);
  const canLeave = (helper: Node): boolean => {
    const own = declaredIn(helper);
    return [...variablesIn(helper)].every((each) => own.has(each) || !tied.has(each));
  };
  const hoisted: Node[] = [];
  const emptied = (choice: Node): Node =>
    mapLists(choice, (branch) =>
      branch.flatMap((each) => {
        if (each.type === 'IfStatement') return [emptied(each)];
        if (!isHelper(each) || each.helper.asConstant || !canLeave(each)) return hoistIn(each);
        hoisted.push(...hoistIn(each));
        return [];
      }),
    );
  const rest = emptied(node);
  return [...hoisted, rest];
}
