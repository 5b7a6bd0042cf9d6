import type { Node } from '../../syntax/nodes.ts';
import type { Binding } from '../../analysis/scope.ts';
import { ANY, ARRAY, type Kinds } from '../tree/kinds.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import type { Variable } from '../tree/variable.ts';
import { AnyFlow } from './any-flow.ts';
import { isTypedArray, kindsOfType } from './collections.ts';
import { evolvingStart } from './declared-types.ts';
import { kindsByParts } from './expression-types.ts';
import { keyOfReference, type Fact } from './facts.ts';
import type { FileTypes } from './file-types.ts';
import { annotatedType } from './members.ts';
import { mustBeNonNull, nullNarrowingIn } from './narrowing.ts';
import { markSilenced } from './obstacles.ts';
import { isNullish } from './type-nodes.ts';

/** Marks the tree with the kinds of values, and with the narrowing that code needs. */
export function markTypes(
  variables: readonly Variable[],
  sites: readonly LoopSite[],
  file: FileTypes,
): void {
  const { analysis } = file;
  markSilenced(analysis);
  const owners = new Set(sites.map(({ owner }) => owner));
  const isNearLoop = (node: Node): boolean =>
    analysis.ancestorsOf(node).some((each) => owners.has(each));
  for (const [node, fact] of file.flow.reads) {
    if (fact && node.type !== 'ThisExpression' && isNearLoop(node))
      markNeededNarrowing(node, fact, file);
  }
  const bindings = variables.flatMap(({ binding }) => binding ?? []);
  const anyFlow = new AnyFlow(bindings, file);

  // Types are all found first, since a mark of kinds would hide a node's parts from the search.
  const marks: [Node | undefined, Kinds | undefined][] = [
    ...bindings.map((binding): [Node | undefined, Kinds | undefined] => [
      binding.declarations[0]?.identifier,
      anyFlow.reachesVariable(binding) ? undefined : kindsOfBinding(binding, file),
    ]),
    ...sites.flatMap(({ loop }): [Node, Kinds | undefined][] =>
      loop.type === 'ForOfStatement' && !anyFlow.reachesValue(loop.right)
        ? [[loop.right, kindsOfIterable(loop.right, file)]]
        : [],
    ),
  ];
  for (const [node, kinds] of marks) if (node && kinds) node.declaredKinds = kinds;
}

/** An annotation is final: an `Iterable` cannot be indexed, even if it is always an array. */
function kindsOfBinding(binding: Binding, file: FileTypes): Kinds | undefined {
  const identifier = binding.declarations[0]?.identifier;
  if (!identifier || evolvingStart(binding, file) === 'array') return undefined;
  const type = file.typeOfBinding(binding);
  const kinds = type && kindsOfType(type, file.names);
  return kinds === ANY && !annotatedType(identifier) ? undefined : kinds;
}

function kindsOfIterable(iterable: Node, file: FileTypes): Kinds | undefined {
  const type = file.nonNullType(iterable);
  if (type && isTypedArray(file.names.globalName(type))) return ARRAY;
  const kinds = type && kindsOfType(type, file.names);
  if (iterable.type !== 'CallExpression' || (kinds && kinds !== ANY)) return kinds;
  const byParts = kindsByParts(iterable, file);
  return byParts === ANY ? undefined : byParts;
}

function markNeededNarrowing(node: Node, fact: Fact, file: FileTypes): void {
  const narrowing = file.narrowingOf(node);
  if (node.type === 'TSNonNullExpression' || node.type === 'ChainExpression') return;
  const declared = file.declaredTypeOf(node);
  if (!narrowing) {
    // An assignment narrows an imported type if that is a union. An arrow function costs nothing.
    const isAssigned = node.variable && fact.reasons.every(({ why }) => why === 'assigned');
    if (
      isAssigned &&
      declared &&
      file.names.expand(declared).some((each) => file.names.isOpaque(each))
    )
      node.neededNarrowing = { nonNull: false, refinement: 'value' };
    return;
  }
  const nullNarrowing = nullNarrowingIn(fact, declared, file);
  const parent = file.analysis.parentOf(node);
  const nonNull =
    !!nullNarrowing &&
    !acceptsNullish(node, parent) &&
    (nullNarrowing === 'non-null' || mustBeNonNull(node, parent) || isTrusted(node, fact, file));

  const parts = declared && file.names.expand(declared).filter((part) => !isNullish(part));
  const byType = fact.reasons.some((reason) =>
    reason.why === 'refined' && reason.test !== 'value'
      ? true
      : parts?.some(({ type }) => type !== 'TSLiteralType') && parts.length > 1,
  );
  const refinement = narrowing !== 'refined' ? undefined : byType ? 'type' : 'value';
  if (nonNull || refinement) node.neededNarrowing = { nonNull, refinement };
}

/** A value that the code never tests for `null` is taken not to be `null`. */
function isTrusted(node: Node, { reasons }: Fact, file: FileTypes): boolean {
  const lastTest = file.flow.lastTests.get(keyOfReference(node) ?? '') ?? -1;
  return reasons.every((reason) => !('value' in reason) || reason.value.start > lastTest);
}

function acceptsNullish(node: Node, parent: Node | undefined): boolean {
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.optional && parent.object === node;
    case 'BinaryExpression':
      return /^[!=]==?$/.test(parent.operator);
    case 'UnaryExpression':
      return /^(!|typeof|delete)$/.test(parent.operator);
    case 'LogicalExpression':
      return parent.left === node;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'ExpressionStatement':
      return false;
    default:
      return (
        !parent ||
        /^TS|^TemplateLiteral$/.test(parent.type) ||
        ('test' in parent && parent.test === node)
      );
  }
}
