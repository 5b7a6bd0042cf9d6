import type { Node } from '../../syntax/nodes.ts';
import { isLoop } from '../../syntax/shapes.ts';
import {
  enclosingScopes,
  isAssignment,
  type Binding,
  type Reference,
  type Scope,
} from '../../analysis/scope.ts';
import { isAnonymousFunction } from '../tree/evaluation.ts';
import { isInside } from '../tree/search.ts';
import type { EscapeReason, Variable } from '../tree/variable.ts';
import type { FileAnalysis } from './file-analysis.ts';

/**
 * Escape analysis. A helper gives each iteration its own copy of a variable, which is wrong if
 * other code can see the original:
 *
 *     const peek = () => text[at];
 *     while (peek() === " ") at += 1; // `at` escapes into `peek`
 *
 * What a `catch` or `finally` can see depends on the loop, and is left to liveness.
 */
export function escapeOf(binding: Binding, analysis: FileAnalysis): Variable['escapes'] {
  if (binding.exported) return { code: 'shared-export', at: declarationOffset(binding) };
  if (isScriptGlobal(binding, analysis))
    return { code: 'shared-global', at: declarationOffset(binding) };
  return escapeWithinScript(binding, analysis);
}

function declarationOffset({ declarations, scope }: Binding): number {
  return declarations[0]?.identifier.start ?? scope.node.start;
}

export function escapeWithinScript(binding: Binding, analysis: FileAnalysis): Variable['escapes'] {
  const at = (code: EscapeReason, place: Node | undefined): Variable['escapes'] =>
    place && { code, at: place.start };

  if (isDynamic(binding, analysis))
    return { code: 'shared-with-eval', at: declarationOffset(binding) };
  return (
    at('shared-with-arguments', aliasOf(binding)) ??
    at('shared-with-closure', watchingClosure(binding, analysis)?.identifier) ??
    at(
      'shared-may-throw',
      binding.references.find((use) => mayThrow(use, binding, analysis))?.identifier,
    ) ??
    at('shared-by-name', useOfName(binding, analysis))
  );
}

export function isScriptGlobal(binding: Binding, analysis: FileAnalysis): boolean {
  return analysis.isGlobalScript && binding.scope === analysis.scopes.root;
}

/** Whether `eval` or `with` can reach it. */
export function isDynamic(binding: Binding, analysis: FileAnalysis): boolean {
  if (!analysis.hasDynamicScope) return false;
  const isInWith = ({ scope }: Reference): boolean =>
    enclosingScopes(scope).some(({ node }) => node.type === 'WithStatement');
  return binding.scope.seenByEval || binding.references.some(isInWith);
}

/** A use of `arguments`, which in a sloppy function is an alias of the parameter. */
export function aliasOf({ kind, scope }: Binding): Node | undefined {
  if (kind !== 'parameter' || scope.strict) return undefined;
  return scope.bindings.get('arguments')?.references[0]?.identifier;
}

export function isFromClosure({ scope, binding, access }: Reference): boolean {
  return access !== 'type' && scope.owner !== binding?.scope.owner;
}

/** `var x = 1` assigns too, even where `x` is a parameter or a function. */
export function isWriteOf({ kind }: Binding, reference: Reference): boolean {
  return (
    isAssignment(reference) ||
    (reference.access === 'initialise' && kind !== 'let' && kind !== 'const')
  );
}

/** A closure is harmless if it only reads, and is made after the variable's last change. */
function watchingClosure(binding: Binding, analysis: FileAnalysis): Reference | undefined {
  const fromClosures = binding.references.filter(isFromClosure);
  if (fromClosures.length === 0) return undefined;

  // The update of `for (let …)` changes the next iteration's copy, and not this one's.
  const { node: home } = binding.scope;
  const update = home.type === 'ForStatement' ? home.update : undefined;
  const writes = binding.references.filter((use) => isWriteOf(binding, use));
  const lastChange = writes.reduce(
    (last, { identifier }) =>
      isInside(identifier, update) ? last : Math.max(last, endOfChange(identifier, home, analysis)),
    -1,
  );
  return fromClosures.find(
    (use) =>
      isAssignment(use) ||
      isInside(use.identifier, update) ||
      creationOf(use.scope, binding.scope) < lastChange,
  );
}

/** The offset from which a write can no longer happen: after its expression, and any loop around. */
function endOfChange(write: Node, home: Node, analysis: FileAnalysis): number {
  let end = write.end;
  let inExpression = true;
  for (const ancestor of analysis.ancestorsOf(write)) {
    if (ancestor === home) break;
    inExpression &&= !/Statement$|Declaration$/.test(ancestor.type);
    // The tests of a `switch` run before the bodies above them.
    if (inExpression || isLoop(ancestor) || ancestor.type === 'SwitchStatement') end = ancestor.end;
  }
  return end;
}

/** The offset at which the outermost closure between a use and its variable is created. */
export function creationOf(scope: Scope, home: Scope): number {
  let closure = scope.owner;
  while (closure.parent && closure.parent.owner !== home.owner) closure = closure.parent.owner;
  const hoisted = closure.node.type === 'FunctionDeclaration';
  return hoisted && closure.parent ? closure.parent.node.start : closure.node.start;
}

/** Whether a use can come before the variable has been declared. */
export function isEarly(use: Reference, binding: Binding, analysis: FileAnalysis): boolean {
  const declaration = binding.declarations[0];
  if (!declaration || use.access === 'initialise' || use.access === 'type') return false;
  if (binding.kind === 'parameter' || binding.kind === 'catch') {
    return (
      !('body' in declaration.node) || !isInside(use.identifier, declaration.node.body as Node)
    );
  }
  if (use.identifier.start < declaration.node.end) return true;
  // A later `case` can be reached without passing the declaration.
  if (binding.scope.node.type !== 'SwitchStatement') return false;
  const arm = analysis.ancestorsOf(declaration.node).find(({ type }) => type === 'SwitchCase');
  return !isInside(use.identifier, arm);
}

function mayThrow(use: Reference, binding: Binding, analysis: FileAnalysis): boolean {
  if (binding.kind === 'let') return isEarly(use, binding, analysis);
  return isAssignment(use) && (binding.kind === 'const' || binding.kind === 'import');
}

/** A place where a variable could not be swapped for one of another name. */
function useOfName(binding: Binding, analysis: FileAnalysis): Node | undefined {
  if (binding.kind === 'arguments') return binding.references[0]?.identifier;
  // As keys of a helper's result, these two would mean more than a name.
  if (binding.name === 'then' || binding.name === '__proto__')
    return binding.declarations[0]?.identifier;
  // TypeScript copies a parameter property into its field only after `super()`.
  const own = binding.declarations[0]?.identifier;
  if (
    own &&
    analysis
      .ancestorsOf(own)
      .slice(0, 2)
      .some(({ type }) => type === 'TSParameterProperty')
  )
    return own;
  return (
    declarationByName(binding) ??
    binding.references.find(
      (use) =>
        use.access === 'type' ||
        use.identifier.type === 'JSXIdentifier' ||
        (isWriteOf(binding, use) && namesFunction(use.identifier, analysis)),
    )?.identifier
  );
}

/** The name of a function, class, enum or import that declares the variable. */
export function declarationByName({ declarations, kind }: Binding): Node | undefined {
  return declarations.find(
    ({ node, identifier }) =>
      kind === 'import' ||
      (node.type !== 'VariableDeclarator' && 'id' in node && node.id === identifier),
  )?.identifier;
}

/** `f = () => {}` and the like, which give the function the variable's name. */
export function namesFunction(identifier: Node, { parentOf }: FileAnalysis): boolean {
  const parent = parentOf(identifier);
  if (parent?.type === 'VariableDeclarator') return isAnonymousFunction(parent.init);
  if (parent?.type !== 'AssignmentExpression' && parent?.type !== 'AssignmentPattern') return false;
  return parent.left === identifier && isAnonymousFunction(parent.right);
}
