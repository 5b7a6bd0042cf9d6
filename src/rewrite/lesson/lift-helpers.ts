import type { Node } from '../../syntax/nodes.ts';
import { mention, read } from '../tree/build.ts';
import { isUntouched, mapChildren, replaceVariables, withFields } from '../tree/edit.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import {
  contains,
  declaredIn,
  findAll,
  isFunctionBoundary,
  isWrite,
  variablesIn,
} from '../tree/search.ts';
import { mapAllLists, mapHelperBody, mapLists, statementsOf } from '../tree/statements.ts';
import { copyVariable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';

/** Past this, a helper reads better inside the one whose variables it uses. */
const MOST_PARAMETERS = 8;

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
    (node) => isFunctionBoundary(node) && !isHelper(node),
  );
  if (inner.length === 0) return [outer];
  const needs = needsOf(outer, inner);
  const written = variablesIn(outer, isWrite);
  const canPass = (variable: Variable): boolean =>
    !written.has(variable) &&
    !variable.hasFixedName &&
    !variable.usedBeforeDeclaration &&
    !variable.escapes;
  const fits = ({ params, helper }: HelperNode): boolean => {
    const extra = needs.get(helper.variable) ?? [];
    return (
      !helper.asConstant && extra.every(canPass) && params.length + extra.length <= MOST_PARAMETERS
    );
  };
  if (!inner.every(fits) || contains(outer, ({ type }) => type === 'ClassDeclaration'))
    return [outer];

  const innermostFirst = (node: HelperNode): HelperNode[] => [
    ...findAll(statementsOf(node.body), isHelper, isFunctionBoundary).flatMap(innermostFirst),
    node,
  ];
  return innermostFirst(outer).map((node) => standAlone(node, needs, outer));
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
      ? withFields(visited, { arguments: [...extra.map(read), ...visited.arguments] })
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
  const params = [...[...copies.keys()].map((each) => mention(each, 'declare')), ...alone.params];
  return replaceVariables(withFields(alone, { params }), copies);
}
