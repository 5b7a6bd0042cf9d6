import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { anchorOf, block, when } from '../tree/build.ts';
import { copyOf, isCopyable } from '../tree/copy.ts';
import { withFields } from '../tree/edit.ts';
import { isPure } from '../tree/evaluation.ts';
import { completesNormally } from '../tree/flow.ts';
import { callsHelper, declaredIn, variablesIn } from '../tree/search.ts';
import {
  canChangeScope,
  mapHelpers,
  mapLists,
  statementsOf,
  unwrapped,
} from '../tree/statements.ts';
import type { Unit } from '../unit.ts';
import { hasPlainOpposite, negated } from './negation.ts';
import { Usage } from './usage.ts';

/**
 *     if (i < n) { …; return loop(i + 1); }          if (i >= n) return total;
 *     return total;                          becomes   …; return loop(i + 1);
 */
export function putBaseCaseFirst(body: Node[], { analysis: { isLesson } }: Unit): Node[] {
  const usage = new Usage(body);

  function flatten(list: Node[]): Node[] {
    const index = list.findIndex(
      (node, at) => node.testsLoop || (isLesson && fallsOffAfter(node, list.slice(at + 1))),
    );
    const goOn = list[index];
    if (goOn?.type !== 'IfStatement' || goOn.alternate) return list;
    const ending = list.slice(index + 1);
    const onward = withEnding(statementsOf(goOn.consequent), ending);
    const canTurn = isLesson || hasPlainOpposite(goOn.test);
    if (!onward || !canTurn || completesNormally(ending) || !canChangeScope(ending)) return list;

    const baseCase = when(negated(goOn.test), block(ending), undefined, anchorOf(goOn));
    const needed = variablesIn(baseCase);
    const before = list.slice(0, index);
    const start =
      before.findLastIndex(
        (node) => !isPureConstant(node) || [...declaredIn(node)].some((each) => needed.has(each)),
      ) + 1;
    return [
      ...before.slice(0, start),
      baseCase,
      ...before.slice(start),
      ...unwrapped(flatten(onward)),
    ];
  }

  function isPureConstant(node: Node): boolean {
    return (
      node.type === 'VariableDeclaration' &&
      node.declarations.every(
        ({ id, init }) =>
          id.variable?.role === 'version' && !!init && isPure(init, usage.isInvariant),
      )
    );
  }

  return mapHelpers(body, (list) =>
    isLesson ? withGuardClause(flatten(withoutElse(list))) : flatten(list),
  );
}

/** The recursive branch, with a copy of the ending after it if it can fall through. */
function withEnding(branch: Node[], ending: Node[]): Node[] | undefined {
  if (!completesNormally(branch)) return branch;
  return isCopyable(ending) && canChangeScope(branch) ? [...branch, ...copyOf(ending)] : undefined;
}

/** `if (more) { …; return loop(); } return;` */
function fallsOffAfter(node: Node, [next, another]: Node[]): boolean {
  const isBareReturn = next?.type === 'ReturnStatement' && !next.argument && !another;
  return isBareReturn && node.type === 'IfStatement' && callsHelper(node);
}

/** After a branch that returns, there is no need for an `else`. */
function withoutElse(list: Node[]): Node[] {
  return list.flatMap((node) => {
    if (node.type !== 'IfStatement') return [node];
    const flat = mapLists(node, withoutElse) as NodeOf<'IfStatement'>;
    const otherwise = statementsOf(flat.alternate);
    const isNeedless =
      flat.alternate && !completesNormally([flat.consequent]) && canChangeScope(otherwise);
    return isNeedless ? [withFields(flat, { alternate: null }), ...otherwise] : [flat];
  });
}

/** In statements. A branch that is longer, or that branches again, reads better unindented. */
const SHORT_BRANCH = 3;

/** `if (fits) { …much… } return loop(i + 1);` becomes `if (!fits) return loop(i + 1); …much…` */
function withGuardClause(list: Node[]): Node[] {
  const [choice, skip] = list.slice(-2);
  if (choice?.type !== 'IfStatement' || choice.alternate || skip?.type !== 'ReturnStatement')
    return list;
  const branch = statementsOf(choice.consequent);
  const isLong = branch.length > SHORT_BRANCH || branch.some(({ type }) => type === 'IfStatement');
  const canTurn =
    hasPlainOpposite(choice.test) && !completesNormally(branch) && canChangeScope(branch);
  if (!isLong || !canTurn || skip.argument?.call !== 'tail') return list;
  const guard = when(negated(choice.test), block([skip]), undefined, anchorOf(choice));
  return [...list.slice(0, -2), guard, ...withGuardClause(branch)];
}
