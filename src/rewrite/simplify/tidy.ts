import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { anchorOf, block, declaration } from '../tree/build.ts';
import { isNew, withFields } from '../tree/edit.ts';
import { isHelper } from '../tree/helper.ts';
import {
  asBody,
  canChangeScope,
  mapAllLists,
  mapHelperBody,
  mapLists,
  statementsOf,
} from '../tree/statements.ts';
import type { Unit } from '../unit.ts';
import { withBestKind } from './declaration-kinds.ts';
import { Usage } from './usage.ts';
import { widthOf } from './width.ts';

/** In characters, for an `if` and its statement on one line. */
const WIDEST_BARE_IF = 56;

/** The same for a lesson, whose base cases are best kept on one line. */
const WIDEST_BARE_IF_IN_LESSON = 66;

/** Small matters of form that the other passes leave behind. */
export function tidy(body: Node[], unit: Unit): Node[] {
  const usage = new Usage(body);
  const tidied = mapAllLists(body, (list, inHelper) =>
    withVarsRejoined(list).map((node, index, all) => {
      if (node.type === 'VariableDeclaration')
        return withBestKind(node, { usage, unit, inHelper, following: () => all.slice(index + 1) });
      if (node.type === 'IfStatement') return withoutNeedlessBraces(node, unit.analysis);
      if (node.type === 'SwitchStatement') return mapLists(node, withOwnScope);
      return mapHelperBody(node, withoutFinalReturn);
    }),
  );
  return withoutNewDirective(withoutFinalReturn(tidied));
}

/** A lone string must not become a directive because the declarations above it have gone. */
function withoutNewDirective(body: Node[]): Node[] {
  const index = body.findIndex(
    (node) => node.type !== 'ExpressionStatement' || node.directive === undefined,
  );
  const first = body[index];
  const isString = first?.type === 'ExpressionStatement' && first.expression.type === 'Literal';
  return isString ? body.with(index, block([first])) : body;
}

/** `var i; i = 0;` was `var i = 0` before it was hoisted. */
function withVarsRejoined(list: Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of list) {
    const previous = joined.at(-1);
    const hoisted =
      previous?.type === 'VariableDeclaration' && previous.kind === 'var' && isNew(previous)
        ? previous.declarations[0]
        : undefined;
    const assignment =
      node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression'
        ? node.expression
        : undefined;
    if (
      hoisted &&
      !hoisted.init &&
      assignment?.operator === '=' &&
      assignment.left.variable === hoisted.id.variable
    ) {
      joined.splice(-1, 1, declaration('var', hoisted.id, assignment.right, anchorOf(node)));
    } else {
      joined.push(node);
    }
  }
  return joined;
}

/** Braces that the rewrite added for statements that have since become one. */
function withoutNeedlessBraces(node: NodeOf<'IfStatement'>, analysis: FileAnalysis): Node {
  const { test, consequent, alternate } = node;
  const [only, another] = statementsOf(consequent);
  if (alternate || !isNew(consequent) || !only || another) return node;
  const widest = analysis.isLesson ? WIDEST_BARE_IF_IN_LESSON : WIDEST_BARE_IF;
  const hasComment = !isNew(only) && analysis.commentBeside(only) !== '';
  return !hasComment && widthOf(test) + widthOf(only) <= widest
    ? withFields(node, { consequent: asBody([only]) })
    : node;
}

/** A `case` that now declares something gets braces, as is the custom. */
function withOwnScope(list: Node[]): Node[] {
  const declares = list.some(
    (node) => isHelper(node) || (node.type === 'VariableDeclaration' && isNew(node)),
  );
  return declares && canChangeScope(list) ? [block(list)] : list;
}

function withoutFinalReturn(list: Node[]): Node[] {
  const last = list.at(-1);
  if (last?.type === 'IfStatement') {
    return list.with(
      -1,
      mapLists(last, (branch) => (branch.length > 1 ? withoutFinalReturn(branch) : branch)),
    );
  }
  const isNeedless = last?.type === 'ReturnStatement' && !last.argument && isNew(last);
  return isNeedless ? withoutFinalReturn(list.slice(0, -1)) : list;
}
