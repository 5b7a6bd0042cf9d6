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
  exposureOf,
  isDynamic,
  isEarly,
  isFromClosure,
  isScriptGlobal,
  isWriteOf,
  namesFunction,
} from './exposure.ts';
import type { Survey } from './survey.ts';

const CONSTANT_GLOBALS = new Map([
  ['undefined', NULLISH],
  ['NaN', NUMBER],
  ['Infinity', NUMBER],
]);

/** Pins a `Variable` on every identifier that names one, and returns those the file declares. */
export function markVariables(survey: Survey): Variable[] {
  const globals = markGlobals(survey);
  return survey.scopes.all
    .flatMap((scope) => [...scope.bindings.values()])
    .map((binding) => {
      const variable = describe(binding, globals, survey);
      markMentions(variable, binding, survey);
      return variable;
    });
}

function markGlobals({ scopes, trustsBuiltIns, hasDynamicScope }: Survey): Map<string, Variable> {
  const globals = new Map<string, Variable>();
  for (const reference of scopes.references) {
    const { identifier, binding } = reference;
    if (binding) continue;
    const constant = hasDynamicScope ? undefined : CONSTANT_GLOBALS.get(identifier.name);
    const variable =
      globals.get(identifier.name) ??
      createVariable('source', [identifier.name], {
        kinds: constant ?? ANY,
        pinned: true,
        mutable: !trustsBuiltIns || hasDynamicScope,
        exposure: { code: 'shared-global', at: identifier.start },
      });
    globals.set(identifier.name, variable);
    variable.mutable ||= isAssignment(reference);
    identifier.variable = variable;
    identifier.access = accessOf(reference);
    identifier.settled = constant !== undefined;
  }
  return globals;
}

function describe(binding: Binding, globals: Map<string, Variable>, survey: Survey): Variable {
  const { name, kind, references, declarations, scope } = binding;
  const dynamic = isDynamic(binding, survey);
  const exposure = exposureOf(binding, survey);
  const pinned =
    dynamic ||
    binding.exported ||
    kind === 'arguments' ||
    isScriptGlobal(binding, survey) ||
    declarationByName(binding) !== undefined ||
    [...declarations, ...references].some(
      ({ identifier }) => identifier.type === 'JSXIdentifier' || namesFunction(identifier, survey),
    );
  const hasNamesake = (): boolean =>
    globals.has(name) ||
    enclosingScopes(scope).some(
      (outer) => outer !== scope && isTakenIn(outer.bindings.get(name), binding),
    );

  return createVariable('source', [name], {
    binding,
    exposure,
    pinned,
    hides: pinned && scope !== scope.owner && hasNamesake(),
    mutable:
      kind === 'var' ||
      references.some((use) => isWriteOf(binding, use)) ||
      (kind !== 'const' && isOpenToOthers(binding, survey)),
    captured: references.some(isFromClosure),
    usedEarly: dynamic || references.some((use) => isUsedAbove(use, binding, survey)),
  });
}

/** The `var` that a sloppy block function makes of itself is no rival of that function. */
function isTakenIn(other: Binding | undefined, binding: Binding): boolean {
  if (!other) return false;
  return other.references.length > 0 || binding.kind !== 'function';
}

function isUsedAbove(use: Reference, binding: Binding, survey: Survey): boolean {
  const declared = binding.declarations[0]?.identifier.start ?? 0;
  // A function that calls itself mentions its name early, but from inside its own declaration.
  if (binding.kind !== 'var' && isFromClosure(use) && use.identifier.start > declared) {
    return binding.scope.node.type === 'SwitchStatement';
  }
  return use.identifier.start < declared || isEarly(use, binding, survey);
}

/** Whether code that this analysis cannot see may assign it. */
export function isOpenToOthers(binding: Binding, survey: Survey): boolean {
  return (
    isDynamic(binding, survey) ||
    isScriptGlobal(binding, survey) ||
    aliasOf(binding) !== undefined ||
    binding.kind === 'import' ||
    (binding.exported && binding.scope !== survey.scopes.root)
  );
}

function markMentions(variable: Variable, binding: Binding, survey: Survey): void {
  const { scopes } = survey;
  for (const reference of binding.references) {
    const { identifier } = reference;
    identifier.variable = variable;
    identifier.access = accessOf(reference);
    identifier.settled = !variable.mutable && cannotThrow(reference, binding, survey);
  }

  // To a closure in the parameter list, a `var` of a parameter's name is another variable.
  const isOwnVariable =
    binding.kind === 'var' || (binding.kind === 'parameter' && variable.captured);
  const first = binding.declarations.find(({ node }) => node.type === 'VariableDeclarator');
  if (isOwnVariable && first) (first.node.introduces ??= []).push(variable);
  const repeats = binding.declarations.length > 1 || variable.usedEarly;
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

function cannotThrow(use: Reference, binding: Binding, survey: Survey): boolean {
  if (isDynamic(binding, survey)) return false;
  if (binding.kind === 'function' || binding.kind === 'arguments') return true;
  return !isEarly(use, binding, survey) && (binding.kind === 'parameter' || !isFromClosure(use));
}
