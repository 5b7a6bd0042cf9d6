import type { Node } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { call, helperDeclaration, read, returns } from '../tree/build.ts';
import { isCopyable } from '../tree/copy.ts';
import { isNew, replaceVariables } from '../tree/edit.ts';
import { endsFunction } from '../tree/flow.ts';
import type { Helper } from '../tree/helper.ts';
import { Liveness, union, type Live } from '../tree/liveness.ts';
import { PLAIN, suspends } from '../tree/loop-site.ts';
import { fitsIn, isWrite, variablesIn } from '../tree/search.ts';
import { mapHelpers } from '../tree/statements.ts';
import {
  copyVariable,
  createVariable,
  isPrivate,
  isSplittable,
  type Variable,
} from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { mapOpenLists, plainAssignment, writesSplittable } from './assignments.ts';
import { asOneAssignment, hasNestedConditionals, isShortChoice } from './choices.ts';
import { isMovable, LONGEST_MOVED_REST, sinkRest, type Sunk } from './sink-rest.ts';

/** In statements. */
const SHORT_REST = 2;

interface Context {
  unit: Unit;
  /** Absent in the student's own function, whose shape changes as little as it can. */
  helper: Helper | undefined;
  /** The `else if` of a chain whose earlier branches have each been given their own call. */
  restOfChain?: Node | null | undefined;
}

/**
 * A constant cannot be declared in a branch and read after it. So where a branch assigns a variable
 * that is needed later, the branches become one conditional value, or what comes later goes into
 * the branches: moved, copied if it is short, and otherwise made a function that they all call.
 */
export function mergeBranches(body: Node[], unit: Unit): Node[] {
  return mapHelpers(body, (list, helper) => mergeList(list, new Set(), { unit, helper }));
}

export function mergeOuterBranches(body: Node[], unit: Unit): Node[] {
  return mergeList(body, new Set(), { unit, helper: undefined });
}

function mergeList(list: Node[], liveOut: Live, context: Context): Node[] {
  if (!writesSplittable(list)) return list;
  const liveness = new Liveness(list, liveOut);
  const merged: Node[] = [];

  for (const [index, node] of list.entries()) {
    const live = liveness.around(node).liveOut;
    const descend = (branching: Node): Node =>
      mapOpenLists(branching, (inner) => mergeList(inner, union(live, liveOut), context));
    const needed = isBranching(node)
      ? assignedOnTheWayOut(node).filter((each) => live.has(each))
      : [];
    if (needed.length === 0) {
      merged.push(descend(node));
      continue;
    }

    const value = asOneAssignment(node, context.unit.analysis.trusts('Array.prototype.values'));
    const rest = list.slice(index + 1, index + 1 + LONGEST_MOVED_REST);
    const isShort = value && readsAsValue(node, value, merged.at(-1), context);
    const mayMove = context.helper
      ? !(value && (isShort || savesCopy(value, rest, context))) &&
        fitsIn(rest, LONGEST_MOVED_REST - 1)
      : (!value || hasNestedConditionals(value)) && rest.length <= SHORT_REST && isCopyable(rest);
    const helps = (): boolean =>
      (endsFunction(rest) || !needed.some((each) => liveOut.has(each))) &&
      (context.unit.types?.checksInEachBranch(node, rest) ?? true);
    const sunk =
      mayMove &&
      ((helps() ? sinkRest(node, rest) : undefined) ??
        (value && !hasNestedConditionals(value)
          ? undefined
          : restAsJoinPoint(node, rest, live, context)));
    if (!sunk) {
      merged.push(value ?? descend(node));
      continue;
    }
    const { before, branching, following } = sunk;
    const restOfChain =
      context.unit.analysis.isLesson && 'alternate' in node ? node.alternate : null;
    return [
      ...merged,
      ...(before ? [before] : []),
      descend(branching),
      ...mergeList(following, liveOut, { ...context, restOfChain }),
    ];
  }
  return merged;
}

/** Whether `x = test ? a : x` reads better than a call in each branch would. */
function readsAsValue(
  node: Node,
  choice: Node,
  previous: Node | undefined,
  context: Context,
): boolean {
  const { isLesson, hasComments } = context.unit.analysis;
  if (!isLesson) return isShortChoice(choice, false);
  // Choices that follow one another take one form, and comments need their branches.
  const followsChoice = !!previous && isNew(previous) && isShortChoice(previous, false);
  if (node === context.restOfChain || hasComments(node)) return false;
  return isShortChoice(choice, !followsChoice);
}

/** In a lesson, one long choice of a value is better than the student's statements written twice. */
function savesCopy(choice: Node, rest: Node[], { unit }: Context): boolean {
  const copiesWork = rest.some((node) => !plainAssignment(node) && node.type !== 'ReturnStatement');
  const isCarried = plainAssignment(choice)?.variable.role === 'parameter';
  return (
    unit.analysis.isLesson &&
    !!plainAssignment(choice) &&
    (copiesWork || !isCarried) &&
    !hasNestedConditionals(choice)
  );
}

function isBranching(node: Node): boolean {
  return ['IfStatement', 'SwitchStatement', 'LabeledStatement', 'BlockStatement'].includes(
    node.type,
  );
}

/** The variables that a statement assigns on the paths that go on to the next statement. */
function assignedOnTheWayOut(node: Node): Variable[] {
  if (node.type === 'ExpressionStatement') {
    const { expression } = node;
    const targets =
      expression.type === 'AssignmentExpression' ? boundIdentifiers(expression.left) : [];
    return targets.map(({ variable }) => variable).filter(isSplittable);
  }
  const assigned: Variable[] = [];
  if (node.type === 'TryStatement') return assigned;
  mapOpenLists(node, (list) => {
    if (!endsFunction(list)) assigned.push(...list.flatMap(assignedOnTheWayOut));
    return list;
  });
  return assigned;
}

/** Makes the rest a function of the variables that the branches assign. */
function restAsJoinPoint(
  node: Node,
  rest: Node[],
  live: Live,
  { unit, helper }: Context,
): Sunk | undefined {
  // In TypeScript the function would lose what has been narrowed so far.
  if (unit.types || !helper || suspends(helper.flavour) || !isMovable(rest) || !endsFunction(rest))
    return undefined;
  // It would not be worth its place if assignments were left all the same.
  if ([...variablesIn(node, isWrite)].some((each) => isPrivate(each) && each.keepsAssignments))
    return undefined;
  const passed = [...variablesIn(node, isWrite)].filter(
    (variable) => isSplittable(variable) && live.has(variable),
  );
  const variable = createVariable('synthetic', ['continueWith'], { hasFixedName: true });
  const jump = (): Node[] => [returns(call(read(variable), passed.map(read), { call: 'tail' }))];
  const sunk = sinkRest(node, jump());
  if (!sunk) return undefined;

  variable.name = unit.names.claim(['continueWith', 'goOnWith', 'finishWith']);
  variable.helper = {
    variable,
    site: helper.site,
    flavour: PLAIN,
    asConstant: false,
    isContinuation: true,
  };
  const copies = new Map(passed.map((each) => [each, copyVariable(each, 'parameter')]));
  const body = mergeList(
    rest.map((each) => replaceVariables(each, copies)),
    new Set(),
    { unit, helper },
  );
  return { ...sunk, before: helperDeclaration(variable.helper, [...copies.values()], body) };
}
