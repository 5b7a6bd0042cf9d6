import {
  enclosingScopes,
  isAssignment,
  type Binding,
  type Reference,
} from '../../analysis/scope.ts';
import { ANY, NULLISH, NUMBER } from '../tree/kinds.ts';
import { createVariable, type Variable } from '../tree/variable.ts';
import {
  aliasOf,
  declarationByName,
  escapeOf,
  isDynamic,
  isEarly,
  isFromClosure,
  isScriptGlobal,
  isWriteOf,
  namesFunction,
} from './escape-analysis.ts';
import type { FileAnalysis } from './file-analysis.ts';

const CONSTANT_GLOBALS = new Map([
  ['undefined', NULLISH],
  ['NaN', NUMBER],
  ['Infinity', NUMBER],
]);

/**
 * Marks every identifier with the `Variable` that it names, and returns those the file declares.
 */
export function markVariables(analysis: FileAnalysis): Variable[] {
  const globals = markGlobals(analysis);
  return analysis.scopes.all
    .flatMap((scope) => [...scope.bindings.values()])
    .map((binding) => {
      const variable = describe(binding, globals, analysis);
      markMentions(variable, binding, analysis);
      return variable;
    });
}

function markGlobals({
  scopes,
  trustsBuiltIns,
  hasDynamicScope,
}: FileAnalysis): Map<string, Variable> {
  const globals = new Map<string, Variable>();
  for (const reference of scopes.references) {
    const { identifier, binding } = reference;
    if (binding) continue;
    const constant = hasDynamicScope ? undefined : CONSTANT_GLOBALS.get(identifier.name);
    const variable =
      globals.get(identifier.name) ??
      createVariable('source', [identifier.name], {
        kinds: constant ?? ANY,
        hasFixedName: true,
        mutable: !trustsBuiltIns || hasDynamicScope,
        escapes: { code: 'shared-global', at: identifier.start },
      });
    globals.set(identifier.name, variable);
    variable.mutable ||= isAssignment(reference);
    identifier.variable = variable;
    identifier.access = accessOf(reference);
    identifier.isConstantRead = constant !== undefined;
  }
  return globals;
}

function describe(
  binding: Binding,
  globals: Map<string, Variable>,
  analysis: FileAnalysis,
): Variable {
  const { name, kind, references, declarations, scope } = binding;
  const dynamic = isDynamic(binding, analysis);
  const escapes = escapeOf(binding, analysis);
  const hasFixedName =
    dynamic ||
    binding.exported ||
    kind === 'arguments' ||
    isScriptGlobal(binding, analysis) ||
    declarationByName(binding) !== undefined ||
    [...declarations, ...references].some(
      ({ identifier }) =>
        identifier.type === 'JSXIdentifier' || namesFunction(identifier, analysis),
    );
  const hasNamesake = (): boolean =>
    globals.has(name) ||
    enclosingScopes(scope).some(
      (outer) => outer !== scope && isTakenIn(outer.bindings.get(name), binding),
    );

  return createVariable('source', [name], {
    binding,
    escapes,
    hasFixedName,
    shadows: hasFixedName && scope !== scope.owner && hasNamesake(),
    mutable:
      kind === 'var' ||
      references.some((use) => isWriteOf(binding, use)) ||
      (kind !== 'const' && mayBeAssignedExternally(binding, analysis)),
    captured: references.some(isFromClosure),
    usedBeforeDeclaration: dynamic || references.some((use) => isUsedAbove(use, binding, analysis)),
  });
}

/**
 * A sloppy `{ function f() {} }` also declares an outer `var f`, which counts only if it is used.
 */
function isTakenIn(other: Binding | undefined, binding: Binding): boolean {
  if (!other) return false;
  return other.references.length > 0 || binding.kind !== 'function';
}

function isUsedAbove(use: Reference, binding: Binding, analysis: FileAnalysis): boolean {
  const declared = binding.declarations[0]?.identifier.start ?? 0;
  // A function that calls itself mentions its name early, but from inside its own declaration.
  if (binding.kind !== 'var' && isFromClosure(use) && use.identifier.start > declared) {
    return binding.scope.node.type === 'SwitchStatement';
  }
  return use.identifier.start < declared || isEarly(use, binding, analysis);
}

/** Whether code that this analysis cannot see may assign it. */
export function mayBeAssignedExternally(binding: Binding, analysis: FileAnalysis): boolean {
  return (
    isDynamic(binding, analysis) ||
    isScriptGlobal(binding, analysis) ||
    aliasOf(binding) !== undefined ||
    binding.kind === 'import' ||
    (binding.exported && binding.scope !== analysis.scopes.root)
  );
}

function markMentions(variable: Variable, binding: Binding, analysis: FileAnalysis): void {
  const { scopes } = analysis;
  for (const reference of binding.references) {
    const { identifier } = reference;
    identifier.variable = variable;
    identifier.access = accessOf(reference);
    identifier.isConstantRead = !variable.mutable && cannotThrow(reference, binding, analysis);
  }

  // To a closure in the parameter list, a `var` of a parameter's name is another variable.
  const isOwnVariable =
    binding.kind === 'var' || (binding.kind === 'parameter' && variable.captured);
  const first = binding.declarations.find(({ node }) => node.type === 'VariableDeclarator');
  if (isOwnVariable && first) (first.node.introduces ??= []).push(variable);
  const repeats = binding.declarations.length > 1 || variable.usedBeforeDeclaration;
  for (const { identifier } of binding.declarations) {
    // In `catch (e) { var e = 1 }` the name declares one variable and assigns another.
    if (scopes.bindingOf(identifier) !== binding) continue;
    const assigns =
      binding.kind !== 'let' &&
      binding.kind !== 'const' &&
      repeats &&
      scopes.referenceOf(identifier);
    identifier.variable = variable;
    identifier.access = assigns ? 'write' : 'declare';
  }
}

function accessOf({ access }: Reference): 'read' | 'write' | 'update' {
  if (access === 'type') return 'read';
  return access === 'initialise' ? 'write' : access;
}

function cannotThrow(use: Reference, binding: Binding, analysis: FileAnalysis): boolean {
  if (isDynamic(binding, analysis)) return false;
  if (binding.kind === 'function' || binding.kind === 'arguments') return true;
  return !isEarly(use, binding, analysis) && (binding.kind === 'parameter' || !isFromClosure(use));
}
