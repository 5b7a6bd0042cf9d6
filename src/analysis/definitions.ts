import { scopesOf } from './analyse-scopes.ts';
import type { Node, NodeOf, Program } from '../syntax/nodes.ts';
import { pathsOf } from './path-index.ts';
import type { Path } from '../syntax/paths.ts';
import { isFunction, staticName } from '../syntax/shapes.ts';
import { assignmentIn, keyOf } from './value-flow.ts';

export interface MemberDefinition {
  /** The object literal, class or class body; or if `assigned`, the `a` in `a.name = value`. */
  holder: Node;
  value: Node;
  assigned: boolean;
}

/** Where a file gives things their values, other than to declared variables. */
export interface Definitions {
  members: Map<string, MemberDefinition[]>;
  /** By the member's value. */
  definitionOf: Map<Node, MemberDefinition>;
  /** The identifiers in assignments to globals. */
  undeclared: Map<string, Node[]>;
  /** The expressions that each function returns. */
  results: Map<Node, Node[]>;
  /** For a node, the function or field value that decides what `this` is there. */
  homes: Map<Node, Node | undefined>;
}

export function definitionsOf(program: Program): Definitions {
  const found: Definitions = {
    members: new Map(),
    definitionOf: new Map(),
    undeclared: new Map(),
    results: new Map(),
    homes: new Map(),
  };
  const functions = new Map<Node, Node | undefined>();

  for (const path of pathsOf(program).values()) {
    const { node, key } = path;
    const parent = path.parent?.node ?? program;
    const isField = parent.type === 'PropertyDefinition' && key === 'value';
    const isHome = isField || (isFunction(node) && node.type !== 'ArrowFunctionExpression');
    found.homes.set(node, isHome ? node : found.homes.get(parent));
    const owner = isFunction(node) ? node : functions.get(parent);
    functions.set(node, owner);

    if (node.type === 'ReturnStatement' && node.argument && owner) {
      append(found.results, owner, node.argument);
    } else if (node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement') {
      append(found.results, node, node.body);
    }

    const [name, definition] = memberDefinedAt(path, program) ?? [];
    if (definition) found.definitionOf.set(definition.value, definition);
    if (definition && name !== undefined) append(found.members, name, definition);
  }

  for (const { binding, access, identifier } of scopesOf(program).references) {
    if (!binding && access === 'write') append(found.undeclared, identifier.name, identifier);
  }
  return found;
}

function memberDefinedAt(
  { node, parent }: Path,
  program: Program,
): [name: string | undefined, MemberDefinition] | undefined {
  if (node.type === 'Property' && parent?.node.type === 'ObjectExpression') {
    return [keyOf(node, program), { holder: parent.node, value: node.value, assigned: false }];
  }
  if (node.type === 'MethodDefinition' || node.type === 'PropertyDefinition') {
    const holder = (node.static ? parent?.parent : parent)?.node;
    if (!holder || !node.value) return undefined;
    return [keyOf(node, program), { holder, value: node.value, assigned: false }];
  }
  const assignment = assignmentIn(node);
  if (assignment?.target.type !== 'MemberExpression') return undefined;
  const { target, value } = assignment;
  return [keyOf(target, program), { holder: target.object, value, assigned: true }];
}

export function memberName({ property, computed }: NodeOf<'MemberExpression'>): string | undefined {
  return staticName(property, computed);
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
