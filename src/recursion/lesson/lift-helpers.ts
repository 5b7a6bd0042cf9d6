import type { Node } from '../../syntax/nodes.ts';
import type { Unit } from '../translate/place.ts';
import { mention, read } from '../tree/build.ts';
import { isUntouched, mapChildren, replaceVariables, withFields } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/marks.ts';
import {
  contains,
  declaredIn,
  findAll,
  isWrite,
  runsOnItsOwn,
  variablesIn,
} from '../tree/search.ts';
import { mapAllLists, mapHelperBody, mapLists, statementsOf } from '../tree/statements.ts';
import { copyVariable, type Variable } from '../tree/variable.ts';

/** Past this, a helper reads better inside the one whose variables it uses. */
const MOST_PARAMETERS = 6;
/** In statements, for a pair of helpers that is read at a glance as it stands. */
const SHORT_BODY = 4;

/** The variables of the helpers around it that each inner helper has to be passed. */
type Needs = Map<Variable, Variable[]>;

/** Puts the helpers of nested loops side by side, and passes the inner ones what they used from the outer. */
export function liftHelpers(body: Node[], unit: Unit): Node[] {
  // In TypeScript each new parameter would need a type, and would lose its narrowing.
  if (unit.types) return body;
  return body.flatMap((node) =>
    isHelper(node) ? liftFrom(node) : [mapLists(node, (list) => liftHelpers(list, unit))],
  );
}

function liftFrom(outer: HelperNode): Node[] {
  const inner = findAll(
    statementsOf(outer.body),
    isHelper,
    (node) => runsOnItsOwn(node) && !isHelper(node),
  );
  if (inner.length === 0 || isPlainPair(outer, inner)) return [outer];
  const needs = needsOf(outer, inner);
  const written = variablesIn(outer, isWrite);
  const canPass = (variable: Variable): boolean =>
    !written.has(variable) && !variable.pinned && !variable.usedEarly && !variable.exposure;
  const fits = ({ params, helper }: HelperNode): boolean => {
    const extra = needs.get(helper.variable) ?? [];
    return (
      !helper.asConstant && extra.every(canPass) && params.length + extra.length <= MOST_PARAMETERS
    );
  };
  if (!inner.every(fits) || contains(outer, ({ type }) => type === 'ClassDeclaration'))
    return [outer];

  const innermostFirst = (node: HelperNode): HelperNode[] => [
    ...findAll(statementsOf(node.body), isHelper, runsOnItsOwn).flatMap(innermostFirst),
    node,
  ];
  return innermostFirst(outer).map((node) => standAlone(node, needs, outer));
}

/** A loop over rows around a loop over one row, with no variable that both carry. */
function isPlainPair(outer: HelperNode, [only, another]: HelperNode[]): boolean {
  const carried = new Set(outer.params.map(({ variable }) => variable?.binding ?? variable));
  return (
    !!only &&
    !another &&
    statementsOf(outer.body).includes(only) &&
    [outer, only].every(({ body }) => statementsOf(body).length <= SHORT_BODY) &&
    !variablesIn(only).has(outer.helper.variable) &&
    !only.params.some(({ variable }) => carried.has(variable?.binding ?? variable))
  );
}

function needsOf(outer: HelperNode, inner: HelperNode[]): Needs {
  const inOrder = [...declaredIn(outer)].filter(({ helper }) => !helper);
  const needs: Needs = new Map(inner.map(({ helper }) => [helper.variable, []]));
  // A helper also needs what it has to pass on, which may grow as the others' needs do.
  for (let grew = true; grew;) {
    grew = false;
    for (const node of inner) {
      const own = declaredIn(node);
      const used = new Set([...variablesIn(node)].flatMap((each) => needs.get(each) ?? each));
      const needed = inOrder.filter((each) => used.has(each) && !own.has(each));
      grew ||= needed.length > (needs.get(node.helper.variable)?.length ?? 0);
      needs.set(node.helper.variable, needed);
    }
  }
  return needs;
}

function standAlone(node: HelperNode, needs: Needs, outer: HelperNode): Node {
  const passNeeds = (part: Node): Node => {
    if (isUntouched(part)) return part;
    const visited = mapChildren(part, passNeeds);
    const extra =
      visited.type === 'CallExpression' &&
      visited.callee.variable &&
      needs.get(visited.callee.variable);
    return extra
      ? withFields(visited, { arguments: around(visited.arguments, extra, read) })
      : visited;
  };
  const alone = passNeeds(
    mapHelperBody(node, (body) =>
      mapAllLists(body, (list) => list.filter((each) => !isHelper(each))),
    ),
  ) as HelperNode;
  node.helper.asConstant = outer.helper.asConstant;
  const copies = new Map(
    (needs.get(node.helper.variable) ?? []).map((each) => [
      each,
      { ...copyVariable(each, 'parameter'), otherNames: each.otherNames },
    ]),
  );
  const params = around(alone.params, [...copies.keys()], (each) => mention(each, 'declare'));
  return replaceVariables(withFields(alone, { params }), copies);
}

/** As in `fillRow(r, c)` and `shiftRight(j, key)`: the outer loop's counters go first, and other values last. */
function around(own: Node[], extra: Variable[], write: (variable: Variable) => Node): Node[] {
  const withRole = (isCounter: boolean): Node[] =>
    extra.filter(({ role }) => (role === 'parameter') === isCounter).map(write);
  return [...withRole(true), ...own, ...withRole(false)];
}
