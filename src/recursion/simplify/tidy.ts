import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import type { Unit } from '../translate/place.ts';
import { anchorOf, block, declaration } from '../tree/build.ts';
import { isNew, withFields } from '../tree/edit.ts';
import { isHelper } from '../tree/marks.ts';
import {
  asBody,
  canChangeScope,
  mapAllLists,
  mapHelperBody,
  mapLists,
  statementsOf,
} from '../tree/statements.ts';
import type { Types } from '../tree/types.ts';
import { Usage } from './usage.ts';
import { widthOf } from './width.ts';

/** In characters, for an `if` and its statement on one line. */
const WIDEST_BARE_IF = 56;

/** Small matters of form that the other passes leave behind. */
export function tidy(body: Node[], { types }: Unit): Node[] {
  const usage = new Usage(body);
  const tidied = mapAllLists(body, (list, inHelper) =>
    withVarsRejoined(list).map((node) => {
      // To TypeScript, `const` would make `"a"` of what was a string.
      if (node.type === 'VariableDeclaration')
        return asConstant(node, usage, inHelper && !types, types);
      if (node.type === 'IfStatement') return withoutNeedlessBraces(node);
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

/** A `let` that is never assigned, if the rewrite made it so or `anyLet` is set. */
function asConstant(
  node: NodeOf<'VariableDeclaration'>,
  usage: Usage,
  anyLet: boolean,
  types: Types | undefined,
): Node {
  const isConstant = ({ variable }: Node): boolean =>
    variable !== undefined &&
    usage.of(variable).writes === 0 &&
    !(variable.pinned && variable.exposure) &&
    !(
      variable.lendsType && node.declarations.some(({ init }) => types?.mayHaveLiteralType(init))
    ) &&
    (anyLet || variable.relieved);
  const converts =
    node.kind === 'let' &&
    node.declarations.every(({ init }) => init) &&
    boundIdentifiers(node).every(isConstant);
  return converts ? withFields(node, { kind: 'const' }) : node;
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
function withoutNeedlessBraces(node: NodeOf<'IfStatement'>): Node {
  const { test, consequent, alternate } = node;
  const [only, another] = statementsOf(consequent);
  if (alternate || !isNew(consequent) || !only || another) return node;
  return widthOf(test) + widthOf(only) <= WIDEST_BARE_IF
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
