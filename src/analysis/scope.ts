import type { Identifier, Node, NodeOf } from '../syntax/nodes.ts';

export interface Scope {
  /** A function's parameters and the top level of its body share one scope. */
  node: Node;
  parent: Scope | undefined;
  /** The nearest scope that runs as a whole: a function, class field, static block or program. */
  owner: Scope;
  strict: boolean;
  bindings: Map<string, Binding>;
  /** Whether a direct `eval` here, or in a scope inside, can reach this scope's bindings. */
  seenByEval: boolean;
}

export type BindingKind =
  | 'var'
  | 'let'
  | 'const'
  | 'parameter'
  | 'catch'
  | 'function'
  | 'class'
  | 'import'
  | 'enum'
  | 'namespace'
  | 'arguments';

export interface Binding {
  name: string;
  kind: BindingKind;
  scope: Scope;
  declarations: Declaration[];
  references: Reference[];
  exported: boolean;
}

export interface Declaration {
  identifier: Identifier;
  /** The declarator, function, class, catch clause or import specifier. */
  node: Node;
  /** Where it is written, which for a `var` need not be where it is hoisted to. */
  scope: Scope;
}

/** `update` both reads and writes, as `x += 1` does. `type` is TypeScript's `typeof x`. */
export type Access = 'read' | 'write' | 'update' | 'initialise' | 'type';

export interface Reference {
  identifier: Identifier | NodeOf<'JSXIdentifier'>;
  access: Access;
  scope: Scope;
  /** Undefined for a global that the file does not declare. */
  binding: Binding | undefined;
  /** What writes it: an assignment, update, declarator, `for…of` or `for…in`. */
  writer: Node | undefined;
}

export interface Scopes {
  root: Scope;
  all: Scope[];
  references: Reference[];
  scopeOf: (node: Node) => Scope | undefined;
  referenceOf: (identifier: Node) => Reference | undefined;
  /** The binding that an identifier refers to or declares. */
  bindingOf: (identifier: Node) => Binding | undefined;
}

export function isAssignment({ access }: Reference): boolean {
  return access === 'write' || access === 'update';
}

/** The scope itself and those around it, innermost first. */
export function enclosingScopes(scope: Scope): Scope[] {
  const scopes = [];
  for (let next: Scope | undefined = scope; next; next = next.parent) scopes.push(next);
  return scopes;
}
