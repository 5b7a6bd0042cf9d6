import type { Node } from '../../syntax/nodes.ts';
import { isLoop, staticName, withoutTypes } from '../../syntax/shapes.ts';
import { memberName } from '../../analysis/definitions.ts';
import { isAssignment, type Binding, type Reference } from '../../analysis/scope.ts';
import { isChanged } from '../analyse/built-ins.ts';
import { creationOf, isFromClosure } from '../analyse/escape-analysis.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { assume } from '../outcomes.ts';
import { kindsOf } from '../tree/kinds-of.ts';
import { ARRAY } from '../tree/kinds.ts';
import { siteAround, type LoopSite } from '../tree/loop-site.ts';
import { contains, isInside } from '../tree/search.ts';
import type { Types } from '../tree/types.ts';
import type { Variable } from '../tree/variable.ts';
import { useOf, type Shape, type Use } from './accumulator-uses.ts';
import { holdsOnlyNumbers, isFilledByIndex, isStepped, isStoredInto } from './member-changes.ts';

/** In one loop. A chain of copies of an object is harder to read than the assignments. */
const MOST_OBJECT_CHANGES = 2;

/** A mention of the collection, with the outermost loop in which it is the same collection throughout. */
interface Mention {
  reference: Reference;
  use: Use;
  loop: Node | undefined;
}

/**
 * Marks `found.push(word)` as a write of `found`, where nothing else can see the array yet. From
 * then on it is threaded like a number, and the change is written as `[...found, word]`. A change
 * that no pass gets to stays in place, which is just as right.
 */
export function markAccumulator(
  variable: Variable,
  sites: readonly LoopSite[],
  analysis: FileAnalysis,
  types: Types | undefined,
): void {
  const { binding } = variable;
  const shape =
    binding && !variable.escapes && !variable.usedBeforeDeclaration ? shapeOf(binding) : undefined;
  if (!binding || !shape) return;
  const mentions = binding.references
    .filter(({ writer }) => !writer)
    .map((reference) => describe(reference, binding, shape, analysis));
  // To TypeScript, `key in counts` narrows the variable, and a parameter would not keep that.
  if (
    types &&
    binding.references.some(
      ({ identifier }) => analysis.parentOf(identifier)?.type === 'BinaryExpression',
    )
  )
    return;
  const seenFrom = Math.min(...mentions.map((each) => escapeOffset(each, binding, analysis)));
  const changedInPlace = new Set(
    mentions.flatMap(({ use, loop }) => (use === 'mutates' && loop) || []),
  );

  const hasManyChanges = (loop: Node): boolean =>
    mentions.filter((each) => each.use === 'copies' && each.loop === loop).length >
    MOST_OBJECT_CHANGES;
  const isMixed = (loop: Node): boolean =>
    changedInPlace.has(loop) ||
    (shape === 'object' && (hasManyChanges(loop) || storesElsewhere(loop, variable, analysis)));
  // In `out.push(out.push(x))` the copy would be made before the change in place.
  const hasTwoChanges = ({ reference }: Mention): boolean => {
    const statement = statementOf(reference.identifier, analysis);
    const within = mentions.filter((other) => isInside(other.reference.identifier, statement));
    return within.some(({ use }) => use === 'mutates');
  };
  const changes = mentions.filter(
    (mention) =>
      mention.use === 'copies' &&
      statementOf(mention.loop ?? mention.reference.identifier, analysis).end <= seenFrom &&
      !(mention.loop && isMixed(mention.loop)) &&
      !hasTwoChanges(mention),
  );
  const inLoops = changes.filter(({ loop }) => loop);
  // A copy would fill the holes that a store by index can leave.
  const mayHaveHoles =
    shape === 'array' &&
    mentions.some(
      ({ reference }) =>
        reference.identifier.start < (changes.at(-1)?.reference.identifier.start ?? 0) &&
        isStoredInto(reference.identifier, analysis),
    );
  if (inLoops.length === 0 || mayHaveHoles || (types && !types.canName(binding))) return;

  variable.mutable = variable.accumulates = true;
  for (const { identifier } of binding.references) identifier.isConstantRead = false;
  for (const { reference } of changes) {
    reference.identifier.access = 'update';
    const site = siteAround(reference.identifier, sites);
    if (site) assume(site, 'plain-data', reference.identifier);
    if (site && isStepped(reference.identifier, analysis))
      assume(site, 'numeric-step', reference.identifier);
  }
}

/** A copy of an object for each key would gain nothing in a loop that assigns to other tables anyway. */
function storesElsewhere(loop: Node, variable: Variable, { parentOf }: FileAnalysis): boolean {
  return contains(
    loop,
    (node) =>
      node.type === 'MemberExpression' &&
      node.object.variable !== variable &&
      isChanged(node, parentOf),
  );
}

/** What the variable holds, if each value that it is given is made on the spot. */
function shapeOf({ declarations, references, kind }: Binding): Shape | undefined {
  const shapes = references
    .filter(({ writer }) => writer)
    .map(({ writer, identifier }) => {
      if (writer?.type === 'VariableDeclarator')
        return writer.id === identifier && freshShape(writer.init);
      const isPlain = writer?.type === 'AssignmentExpression' && writer.operator === '=';
      return isPlain && writer.left === identifier && freshShape(writer.right);
    });
  const [first] = shapes;
  const isLocal =
    declarations.length === 1 && kind !== 'parameter' && references[0]?.access === 'initialise';
  return isLocal && first && shapes.every((shape) => shape === first) ? first : undefined;
}

function freshShape(value: Node | null | undefined): Shape | undefined {
  const node = value && withoutTypes(value);
  switch (node?.type) {
    case 'ArrayExpression':
      return node.elements.includes(null) ? undefined : 'array';
    case 'ObjectExpression':
      return node.properties.every(isPlainProperty) ? 'object' : undefined;
    case 'CallExpression': {
      const method = node.callee.type === 'MemberExpression' ? memberName(node.callee) : '';
      return /^(concat|filter|from|keys|slice|split)$/.test(method ?? '') && kindsOf(node) === ARRAY
        ? 'array'
        : undefined;
    }
    default:
      return undefined;
  }
}

function isPlainProperty(node: Node): boolean {
  if (node.type !== 'Property') return true;
  return (
    node.kind === 'init' && !node.method && staticName(node.key, node.computed) !== '__proto__'
  );
}

function describe(
  reference: Reference,
  binding: Binding,
  shape: Shape,
  analysis: FileAnalysis,
): Mention {
  const declarator = binding.declarations[0]?.node ?? binding.scope.node;
  const around = analysis.ancestorsOf(reference.identifier);
  const between = around.filter(
    (node) => !isInside(declarator, node) || (isLoop(node) && !isInside(declarator, node.body)),
  );
  const loop = between.findLast(isLoop);
  if (isFromClosure(reference) || reference.access === 'type')
    return { reference, loop, use: 'escapes' };
  const use = useOf(reference.identifier, shape, analysis);
  // A handler would see the array as it was when the error came.
  const isInTryOrKeptLoop = between.some(({ type, site }) => type === 'TryStatement' || site?.kept);
  // Outside the loops, a copy under an `if` would take a conditional and a name for each step.
  const isOptional = !loop && between.some(({ type }) => /^(If|Switch)Statement$/.test(type));
  const mayStepWrongly =
    isStepped(reference.identifier, analysis) && !holdsOnlyNumbers(binding, analysis);
  const staysInPlace =
    isInTryOrKeptLoop ||
    mayStepWrongly ||
    isOptional ||
    isFilledByIndex(reference.identifier, analysis);
  return { reference, loop, use: use === 'copies' && staysInPlace ? 'mutates' : use };
}

/** From where on something else may see the collection because of this mention. */
function escapeOffset(
  { reference, use, loop }: Mention,
  binding: Binding,
  analysis: FileAnalysis,
): number {
  if (use !== 'escapes') return Infinity;
  const { identifier, scope } = reference;
  if (isFromClosure(reference))
    return Math.min(creationOf(scope, binding.scope), loop?.start ?? Infinity);
  const statement = statementOf(identifier, analysis);
  const isLast = statement.type === 'ReturnStatement' || statement.type === 'ThrowStatement';
  const isCaught = analysis.ancestorsOf(statement).some(({ type }) => type === 'TryStatement');
  if (!isCaught && (isLast || isReplacedNext(statement, binding, analysis))) return Infinity;
  return (loop ?? statement).start;
}

/** `rows.push(row); row = [];` */
function isReplacedNext(statement: Node, { references }: Binding, analysis: FileAnalysis): boolean {
  const list = analysis.parentOf(statement);
  if (list?.type !== 'BlockStatement' || statement.type !== 'ExpressionStatement') return false;
  const next = list.body[list.body.indexOf(statement) + 1];
  const within = (node: Node | undefined): Reference[] =>
    references.filter(({ identifier }) => isInside(identifier, node));
  const [only, another] = within(next);
  return (
    within(statement).length === 1 &&
    !!only &&
    !another &&
    isAssignment(only) &&
    next?.type === 'ExpressionStatement' &&
    next.expression === only.writer
  );
}

function statementOf(node: Node, analysis: FileAnalysis): Node {
  return (
    [node, ...analysis.ancestorsOf(node)].find(({ type }) =>
      /Statement$|Declaration$/.test(type),
    ) ?? node
  );
}
