import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { walk } from '../../syntax/walk.ts';
import { memberName } from '../../analysis/definitions.ts';
import {
  anchorOf,
  array,
  assign,
  binary,
  call,
  literal,
  make,
  member,
  name,
  read,
  spread,
} from '../tree/build.ts';
import { replaceNode } from '../tree/edit.ts';
import { findAll, isFunctionBoundary } from '../tree/search.ts';
import { isSplittable, type Variable } from '../tree/variable.ts';

type Path = NodeOf<'MemberExpression'>;

/** The accumulator that `found.push` or `counts[key]` is marked to change. */
function accumulatorOf(path: Node): Variable | undefined {
  const object = path.type === 'MemberExpression' ? path.object : undefined;
  return object?.access === 'update' && isSplittable(object.variable) ? object.variable : undefined;
}

/** `found.push(word);` becomes `found = [...found, word];`, and likewise for the other changes. */
export function assignChangedCopy(node: Node): Node[] | undefined {
  if (node.type !== 'ExpressionStatement') return undefined;
  const change = node.expression;
  const path =
    change.type === 'CallExpression'
      ? change.callee
      : change.type === 'AssignmentExpression'
        ? change.left
        : change.type === 'UpdateExpression'
          ? change.argument
          : change;
  const variable = accumulatorOf(path);
  if (!variable || path.type !== 'MemberExpression') return undefined;
  const copy =
    change.type === 'CallExpression'
      ? changedArray(variable, path, change.arguments)
      : changedObject(variable, path, change);
  return [assign(variable, copy, anchorOf(node))];
}

/** `const top = stack.pop();` becomes a read of the last element, and then an assignment of the rest. */
export function readThenTake(node: Node): Node[] | undefined {
  if (node.type !== 'ExpressionStatement' && node.type !== 'VariableDeclaration') return undefined;
  const [taking] = findAll(
    node,
    (part) => part.type === 'CallExpression',
    isFunctionBoundary,
  ).filter(
    ({ callee }) => accumulatorOf(callee) && /^(pop|shift)$/.test(memberName(callee as Path) ?? ''),
  );
  const variable = taking && accumulatorOf(taking.callee);
  if (!variable || (node.type === 'ExpressionStatement' && node.expression === taking))
    return undefined;
  const path = taking.callee as Path;
  const last = binary(member(read(variable), 'length'), '-', literal(1));
  const element = member(read(variable), memberName(path) === 'pop' ? last : literal(0));
  return [replaceNode(node, taking, element), assign(variable, changedArray(variable, path, []))];
}

function changedArray(variable: Variable, path: Path, added: Node[]): Node {
  const slice = (...bounds: Node[]): Node => call(member(read(variable), 'slice'), bounds);
  switch (memberName(path)) {
    case 'push':
      return array([spread(read(variable)), ...added]);
    case 'unshift':
      return array([...added, spread(read(variable))]);
    case 'pop':
      return slice(literal(0), make('UnaryExpression', { operator: '-', argument: literal(1) }));
    default:
      return slice(literal(1));
  }
}

function changedObject(variable: Variable, { property, computed }: Path, change: Node): Node {
  const key = computed ? property : name(memberName({ property, computed } as Path) ?? '');
  const old = make('MemberExpression', {
    object: read(variable),
    property: key,
    computed,
    optional: false,
  });
  const value =
    change.type !== 'AssignmentExpression'
      ? binary(old, 'operator' in change && change.operator === '--' ? '-' : '+', literal(1))
      : change.operator === '='
        ? change.right
        : binary(old, change.operator.slice(0, -1), change.right);
  const entry = make('Property', {
    key,
    value,
    computed,
    kind: 'init',
    shorthand: false,
    method: false,
  });
  return make('ObjectExpression', { properties: [spread(read(variable)), entry] });
}

/** The changes that are still made in place by now stay so, and only read their variable. */
export function unmarkInPlaceChanges(body: Node[]): Node[] {
  for (const root of body) {
    walk(root, (node) => {
      if (node.type === 'MemberExpression' && node.object.access === 'update')
        node.object.access = 'read';
    });
  }
  return body;
}
