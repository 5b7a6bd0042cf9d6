import type { Node } from '../syntax/nodes.ts';
import type { Binding, BindingKind, Reference, Scope, Scopes } from './scope.ts';
import { enclosingScopes } from './scope.ts';

/** What a walk over a program finds, before any reference is tied to its binding. */
export interface Collected {
  root: Scope;
  scopes: Map<Node, Scope>;
  references: Reference[];
  declared: Map<Node, Binding>;
  /** References in a parameter list, which cannot see what the function's body declares. */
  parameterReferences: Map<Scope, Set<Reference>>;
}

export function resolveReferences(collected: Collected): Scopes {
  const { root, references, scopes, declared } = collected;
  for (const scope of scopes.values()) hoistBlockFunctions(scope);
  const byIdentifier = new Map<Node, Reference>();
  for (const reference of references) {
    reference.binding = lookUp(reference, collected);
    reference.binding?.references.push(reference);
    byIdentifier.set(reference.identifier, reference);
  }
  return {
    root,
    all: [...scopes.values()],
    references,
    scopeOf: (node) => scopes.get(node),
    referenceOf: (identifier) => byIdentifier.get(identifier),
    bindingOf: (identifier) => byIdentifier.get(identifier)?.binding ?? declared.get(identifier),
  };
}

function lookUp(reference: Reference, { parameterReferences }: Collected): Binding | undefined {
  const { name } = reference.identifier;
  for (let scope: Scope | undefined = reference.scope; scope; scope = scope.parent) {
    const binding = scope.bindings.get(name);
    const inParameters = binding && parameterReferences.get(scope)?.has(reference);
    if (binding && (!inParameters || binding.kind === 'parameter')) return binding;
    if (name === 'arguments' && hasOwnArguments(scope)) return bind(scope, name, 'arguments');
  }
  return undefined;
}

/** In sloppy code a function declared in a block is also a `var` of the function around it. */
function hoistBlockFunctions(scope: Scope): void {
  if (scope.strict || scope === scope.owner || !scope.parent) return;
  for (const { kind, name, declarations } of scope.bindings.values()) {
    if (kind !== 'function' || scope.node.type === 'Identifier') continue;
    const blocked = enclosingScopes(scope.parent).some((outer) => {
      const other = outer.owner === scope.owner ? outer.bindings.get(name)?.kind : undefined;
      return other === 'let' || other === 'const' || other === 'class' || other === 'parameter';
    });
    if (!blocked) bind(scope.owner, name, 'var').declarations.push(...declarations);
  }
}

export function bind(scope: Scope, name: string, kind: BindingKind): Binding {
  let binding = scope.bindings.get(name);
  if (!binding) {
    binding = { name, kind, scope, declarations: [], references: [], exported: false };
    scope.bindings.set(name, binding);
  }
  return binding;
}

function hasOwnArguments({ node }: Scope): boolean {
  return node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression';
}
