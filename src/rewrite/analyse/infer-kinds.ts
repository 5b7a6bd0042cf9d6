import type { Node } from '../../syntax/nodes.ts';
import { isFunction, isThisParameter, withoutTypes } from '../../syntax/shapes.ts';
import { walk } from '../../syntax/walk.ts';
import {
  isAssignment,
  type Binding,
  type Declaration,
  type Reference,
} from '../../analysis/scope.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import {
  ANY,
  ARRAY,
  isOnly,
  MAP,
  NONE,
  NULLISH,
  OTHER,
  SET,
  STRING,
  type Kinds,
} from '../tree/kinds.ts';
import { isInside } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import type { FileAnalysis } from './file-analysis.ts';
import { mayBeAssignedExternally } from './mark-variables.ts';

/** One way in which a variable gets a value. */
type Supply = () => Kinds;

const MOST_ROUNDS = 20;
const anything: Supply = () => ANY;

/**
 * Finds what each variable can hold, as a flow-insensitive fixed point. It starts from no kinds and
 * grows, so that `let i = 0; i++` is found to be a number.
 */
export function inferKinds(variables: readonly Variable[], analysis: FileAnalysis): void {
  const supplied = variables.map((variable) => ({
    variable,
    supplies: suppliesOf(variable, analysis),
  }));
  for (const variable of variables) variable.kinds = NONE;
  if (!analysis.trustsBuiltIns) distrustBuiltInResults(analysis);
  if (analysis.mayShareGlobals && !analysis.isLesson) distrustSetsAndMaps(analysis);

  for (let round = 0; round < MOST_ROUNDS; round++) {
    let grew = false;
    for (const { variable, supplies } of supplied) {
      let kinds = supplies.reduce((all, supply) => all | supply(), variable.kinds);
      if (!analysis.trustsBuiltIns && kinds & (ARRAY | SET | MAP)) kinds |= OTHER;
      grew ||= kinds !== variable.kinds;
      variable.kinds = kinds;
    }
    if (!grew) return;
  }
  for (const variable of variables) variable.kinds = ANY;
}

/** A student's own `indexOf` can return anything. */
function distrustBuiltInResults({ source }: FileAnalysis): void {
  walk(source.program, (node) => {
    if (node.type === 'CallExpression') node.declaredKinds = ANY;
    else if (node.type === 'ArrayExpression') node.declaredKinds = ARRAY | OTHER;
  });
}

/** Students often write their own `Set` or `Map`, and it may be in another script of the page. */
function distrustSetsAndMaps({ scopes, parentOf }: FileAnalysis): void {
  for (const { identifier, binding } of scopes.references) {
    const kind = !binding && (identifier.name === 'Set' ? SET : identifier.name === 'Map' && MAP);
    const use = kind ? parentOf(identifier) : undefined;
    if (kind && use?.type === 'NewExpression' && use.callee === identifier)
      use.declaredKinds = kind | OTHER;
  }
}

function suppliesOf({ binding }: Variable, analysis: FileAnalysis): Supply[] {
  const first = binding?.declarations[0];
  // A `var arguments` starts out as the arguments.
  if (!binding || !first || binding.name === 'arguments') return [anything];
  const { declaredKinds } = first.identifier;
  if (declaredKinds) {
    const startsEmpty = binding.kind === 'var' && !isAlwaysInitialised(first, binding, analysis);
    return [() => declaredKinds | (startsEmpty ? NULLISH : NONE)];
  }
  if (binding.kind !== 'const' && mayBeAssignedExternally(binding, analysis)) return [anything];
  return [
    ...binding.declarations.map((declaration) => initialSupply(declaration, binding, analysis)),
    ...binding.references.filter((use) => use.writer).map(writtenBy),
  ];
}

export function writtenBy({ writer, identifier }: Reference): Supply {
  switch (writer?.type) {
    case 'UpdateExpression':
      return () => kindsOf(writer);
    case 'AssignmentExpression':
      return withoutTypes(writer.left) === identifier
        ? () => kindsOf(writer)
        : swapped(writer.left, writer.right, identifier);
    case 'VariableDeclarator': {
      const { id, init } = writer;
      if (!init) return anything;
      return id === identifier ? () => kindsOf(init) : swapped(id, init, identifier);
    }
    case 'ForInStatement':
      return isWholeTarget(writer.left, identifier) ? () => STRING : anything;
    case 'ForOfStatement':
      if (!isWholeTarget(writer.left, identifier)) return anything;
      return () => (isOnly(kindsOf(writer.right), STRING) ? STRING : kindsOf(writer.right) && ANY);
    default:
      return anything;
  }
}

function isWholeTarget(left: Node, identifier: Node): boolean {
  return (left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left) === identifier;
}

/** `[a, b] = [b, a + b]` */
function swapped(pattern: Node, values: Node, identifier: Node): Supply {
  if (pattern.type !== 'ArrayPattern' || values.type !== 'ArrayExpression') return anything;
  const value = values.elements[pattern.elements.indexOf(identifier)];
  const spreads = values.elements.some((element) => element?.type === 'SpreadElement');
  return value && !spreads ? () => kindsOf(value) : anything;
}

function initialSupply(declaration: Declaration, binding: Binding, analysis: FileAnalysis): Supply {
  const { node, identifier } = declaration;
  if (node.type === 'VariableDeclarator') {
    const kinds = isAlwaysInitialised(declaration, binding, analysis) ? NONE : NULLISH;
    return () => kinds;
  }
  if (!isFunction(node) || binding.kind !== 'parameter') return anything;
  const parent = analysis.parentOf(identifier);
  if (parent?.type === 'RestElement' && node.params.includes(parent)) return () => ARRAY;

  const fallback = parent?.type === 'AssignmentPattern' ? parent : undefined;
  const index = node.params
    .filter((each) => !isThisParameter(each))
    .indexOf(fallback ?? identifier);
  const calls = index < 0 ? undefined : allCallsOf(node, analysis);
  if (!calls) return anything;
  return () =>
    calls.reduce(
      (kinds, args) => kinds | (args[index] ? kindsOf(args[index]) : NULLISH),
      fallback ? kindsOf(fallback.right) : NONE,
    );
}

function isAlwaysInitialised(
  { node, identifier, scope }: Declaration,
  binding: Binding,
  analysis: FileAnalysis,
): boolean {
  if (!analysis.scopes.referenceOf(identifier)) return false;
  if (binding.kind !== 'var') return true;
  const holder = analysis.ancestorsOf(node)[1];
  const covers = (use: Reference): boolean =>
    use.identifier === identifier ||
    (use.identifier.start >= node.end &&
      isInside(use.identifier, holder) &&
      use.scope.owner === scope.owner);
  return holder?.type !== 'IfStatement' && binding.references.every(covers);
}

/** The arguments of each call, if the function is only ever called by its name and in this file. */
function allCallsOf(node: Node, analysis: FileAnalysis): Node[][] | undefined {
  const parent = analysis.parentOf(node);
  const isNamedExpression = node.type === 'FunctionExpression' && node.id;
  const id =
    node.type === 'FunctionDeclaration'
      ? node.id
      : parent?.type === 'VariableDeclarator'
        ? parent.id
        : null;
  const binding = id && !isNamedExpression ? analysis.scopes.bindingOf(id) : undefined;
  const isHoistedOut =
    binding?.kind === 'function' && !binding.scope.strict && binding.scope !== binding.scope.owner;
  if (!binding || binding.exported || isHoistedOut || mayBeAssignedExternally(binding, analysis))
    return undefined;

  const calls = binding.references
    .filter(({ access }) => access !== 'initialise')
    .map((use) => {
      const call = isAssignment(use) ? undefined : analysis.parentOf(use.identifier);
      if (call?.type !== 'CallExpression' || call.callee !== use.identifier) return undefined;
      return call.arguments.some(({ type }) => type === 'SpreadElement')
        ? undefined
        : call.arguments;
    });
  return calls.length > 0 && calls.every((call) => call !== undefined) ? calls : undefined;
}
