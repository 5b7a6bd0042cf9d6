import type { FunctionNode, Identifier, Node, Root, Span } from '../../src/syntax/nodes.ts';
import { boundIdentifiers, isFunction } from '../../src/syntax/shapes.ts';
import { walk } from '../../src/syntax/walk.ts';

export interface NamedFunction {
  id: Identifier;
  node: FunctionNode;
}

/** The named functions that the original did not have. */
export interface Added {
  helpers: NamedFunction[];
  support: NamedFunction[];
}

export function findAdded(before: Root, after: Root): Added {
  const known = new Set(namedFunctions(before).map(({ id }) => id.name));
  const added = namedFunctions(after).filter(({ id }) => !known.has(id.name));
  const trailing = trailingDeclarations(after, new Set(added.map(({ node }) => node)));
  return {
    helpers: added.filter(({ node }) => !trailing.some((support) => contains(support, node))),
    support: added.filter(({ node }) => trailing.includes(node)),
  };
}

/** A helper is followed by its first call, so only support code ends a file or a block. */
function trailingDeclarations(program: Root, added: Set<Node>): Node[] {
  const found: Node[] = [];
  walk(program, (node) => {
    if (found.includes(node)) return false;
    if (node.type !== 'Program' && node.type !== 'BlockStatement') return true;
    const statements: Node[] = node.body;
    const lastOwn = statements.findLastIndex(
      (each) => each.type !== 'TSDeclareFunction' && !added.has(each),
    );
    found.push(...statements.slice(lastOwn + 1));
    return true;
  });
  return found;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function calls(code: Node, name: string): boolean {
  let found = false;
  walk(code, (node) => {
    if (node.type !== 'CallExpression') return;
    found ||= node.callee.type === 'Identifier' && node.callee.name === name;
  });
  return found;
}

function namedFunctions(program: Root): NamedFunction[] {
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
