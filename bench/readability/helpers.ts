import type { FunctionNode, Identifier, Node, Program } from '../../src/syntax/nodes.ts';
import { boundIdentifiers, isFunction } from '../../src/syntax/shapes.ts';
import { walk } from '../../src/syntax/walk.ts';

export interface NamedFunction {
  id: Identifier;
  node: FunctionNode;
}

/** The named functions that the original did not have, other than the runtime at the file's end. */
export function findHelpers(before: Program, after: Program): NamedFunction[] {
  const known = new Set(namedFunctions(before).map(({ id }) => id.name));
  // A helper is followed by its first call, so the file never ends with one.
  const lastOwn = after.body.findLast(
    (node) =>
      node.type !== 'TSDeclareFunction' &&
      (node.type !== 'FunctionDeclaration' || !node.id || known.has(node.id.name)),
  );
  return namedFunctions(after).filter(
    ({ id, node }) => !known.has(id.name) && node.start < (lastOwn?.end ?? 0),
  );
}

function namedFunctions(program: Program): NamedFunction[] {
  const found: NamedFunction[] = [];
  walk(program, (node) => {
    if (node.type === 'FunctionDeclaration' && node.id) found.push({ id: node.id, node });
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier') return;
    if (node.init && isFunction(node.init)) found.push({ id: node.id, node: node.init });
  });
  return found;
}

/** The variables that a helper assigns or updates, callbacks included and nested helpers aside. */
export function assignedBy(helper: NamedFunction, helpers: NamedFunction[]): string[] {
  const others = new Set<Node>(helpers.filter((each) => each !== helper).map(({ node }) => node));
  const names = new Set<string>();
  walk(helper.node, (node) => {
    for (const { name } of boundIdentifiers(targetOf(node))) names.add(name);
    return !others.has(node);
  });
  return [...names];
}

function targetOf(node: Node): Node | null {
  switch (node.type) {
    case 'AssignmentExpression':
      return node.left;
    case 'UpdateExpression':
      return node.argument;
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'VariableDeclaration' ? null : node.left;
    default:
      return null;
  }
}
