import { append } from '../syntax/groups.ts';
import type { Node, NodeOf } from '../syntax/nodes.ts';
import type { Path } from '../syntax/paths.ts';
import { boundIdentifiers, isClass, isFunction, staticName } from '../syntax/shapes.ts';
import { copiesAt, type Copy } from './copied-members.ts';
import type { Files } from './files.ts';
import { replacedIn } from './replaced-definitions.ts';
import { assignmentIn, keyOf } from './value-flow.ts';

export interface MemberDefinition {
  name: string | undefined;
  /** The object literal, class or class body; or if `assigned`, the `a` in `a.name = value`. */
  holder: Node;
  /** For a field that has only a type, its annotation. */
  value: Node;
  assigned: boolean;
}

/** Where a program gives things their values, other than to declared variables. */
export interface Definitions {
  members: Map<string, MemberDefinition[]>;
  /** By the member's value. */
  definitionOf: Map<Node, MemberDefinition>;
  /** What each module or namespace exports. `*` has the modules that it exports all of. */
  exports: Map<Node, Map<string, Node[]>>;
  /** The identifiers in assignments to globals. */
  undeclared: Map<string, Node[]>;
  /** The expressions that each function returns. */
  results: Map<Node, Node[]>;
  /** For a node, the function or field value that decides what `this` is there. */
  homes: Map<Node, Node | undefined>;
  /** The values that a later definition replaces before they are used. */
  replaced: Set<Node>;
  /** Those that are replaced once the top level has run, though it may have called them. */
  replacedInTheEnd: Set<Node>;
  copies: Copy[];
  classes: NodeOf<'ClassDeclaration' | 'ClassExpression'>[];
}

/** A program's files, with their definitions. */
export interface Defined extends Files {
  readonly definitions: Definitions;
}

export function definitionsIn(program: Files): Definitions {
  const found: Definitions = {
    members: new Map(),
    definitionOf: new Map(),
    exports: new Map(),
    undeclared: new Map(),
    results: new Map(),
    homes: new Map(),
    replaced: new Set(),
    replacedInTheEnd: new Set(),
    copies: [],
    classes: [],
  };
  const functions = new Map<Node, Node | undefined>();

  for (const path of program.paths) {
    const { node, key } = path;
    const parent = path.parent?.node ?? node;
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
    found.copies.push(...copiesAt(path, program));
    if (isClass(node)) found.classes.push(node);
    for (const value of replacedIn(node, program, false)) found.replaced.add(value);
    if (node.type === 'Program')
      for (const value of replacedIn(node, program, true)) found.replacedInTheEnd.add(value);
    for (const [name, value] of exportedBy(node)) {
      const exported = found.exports.get(parent) ?? new Map<string, Node[]>();
      found.exports.set(parent, exported);
      append(exported, name, value);
    }
    for (const definition of membersDefinedAt(path, program)) {
      found.definitionOf.set(definition.value, definition);
      if (definition.name !== undefined && !found.replaced.has(definition.value))
        append(found.members, definition.name, definition);
    }
  }

  for (const { binding, access, identifier } of program.references) {
    if (!binding && access === 'write') append(found.undeclared, identifier.name, identifier);
  }
  return found;
}

function exportedBy(node: Node): [name: string, value: Node][] {
  if (node.type === 'ExportDefaultDeclaration') return [['default', node.declaration]];
  if (node.type === 'TSExportAssignment') return [['default', node.expression]];
  if (node.type === 'ExportAllDeclaration')
    return [[(node.exported && staticName(node.exported, false)) ?? '*', node]];
  if (node.type !== 'ExportNamedDeclaration') return [];
  const { declaration, specifiers } = node;
  const declared = boundIdentifiers(
    (declaration && 'id' in declaration ? declaration.id : declaration) ?? null,
  );
  return [
    ...declared.map((identifier): [string, Node] => [identifier.name, identifier]),
    ...specifiers.map((each): [string, Node] => [
      ('exported' in each && each.exported && staticName(each.exported, false)) || '',
      each,
    ]),
  ];
}

function membersDefinedAt({ node, parent }: Path, program: Files): MemberDefinition[] {
  const defined = (
    name: string | undefined,
    holder: Node | undefined,
    values: (Node | null | undefined)[],
  ): MemberDefinition[] =>
    values.flatMap((value) => (holder && value ? { name, holder, value, assigned: false } : []));

  if (node.type === 'Property' && parent?.node.type === 'ObjectExpression')
    return defined(keyOf(node, program), parent.node, [node.value]);
  if (node.type === 'MethodDefinition' || node.type === 'PropertyDefinition') {
    const holder = (node.static ? parent?.parent : parent)?.node;
    return defined(keyOf(node, program), holder, [node.value, node.typeAnnotation]);
  }
  if (node.type === 'TSParameterProperty') {
    const [field] = boundIdentifiers(node);
    return defined(field?.name, parent?.parent?.parent?.node, [field]);
  }
  const assignment = assignmentIn(node);
  if (assignment?.target.type !== 'MemberExpression') return [];
  const { target, value } = assignment;
  return [{ name: keyOf(target, program), holder: target.object, value, assigned: true }];
}

export function memberName({ property, computed }: NodeOf<'MemberExpression'>): string | undefined {
  return staticName(property, computed);
}
