import type { Loop, Node } from '../../syntax/nodes.ts';
import { staticName, withoutTypes } from '../../syntax/shapes.ts';
import { literal } from '../tree/build.ts';
import { globalName } from '../tree/kinds-of.ts';
import { findAll, isWrite } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import type { FileAnalysis } from './file-analysis.ts';

/**
 * How often a loop runs if nothing ends it early, where its text tells: a counter that goes from one
 * constant to another in constant steps. This is for a warning, so a good guess is enough.
 */
export function countIterations(loop: Loop, analysis: FileAnalysis): number | undefined {
  if ('right' in loop) return lengthOf(loop.right);
  const { test } = loop;
  if (!test) return undefined;
  const includesBound = 'operator' in test && (test.operator === '<=' || test.operator === '>=');
  const count = (counter: Node, bound: Node): number | undefined => {
    const { variable } = counter.type === 'UpdateExpression' ? counter.argument : counter;
    if (!variable?.mutable) return undefined;
    const distance = valueOf(bound) - startOf(variable, loop);
    const steps = Math.ceil(distance / stepOf(variable, loop, analysis));
    return steps >= 0 ? steps + Number(includesBound) : undefined;
  };
  // `while (n--)` counts down to zero.
  const found =
    test.type === 'BinaryExpression'
      ? (count(test.left, test.right) ?? count(test.right, test.left))
      : count(test, literal(0));
  return Number.isFinite(found) ? found : undefined;
}

function endOfSetup(loop: Loop): number {
  return loop.type === 'ForStatement' && loop.init ? loop.init.end : loop.start;
}

function startOf(counter: Variable, loop: Loop): number {
  const { writer } =
    counter.binding?.references.findLast(
      (use) => use.writer && use.identifier.start < endOfSetup(loop),
    ) ?? {};
  if (writer?.type === 'VariableDeclarator') return valueOf(writer.init);
  return writer?.type === 'AssignmentExpression' && writer.operator === '='
    ? valueOf(writer.right)
    : NaN;
}

function stepOf(counter: Variable, loop: Loop, { scopes }: FileAnalysis): number {
  const isStep = (node: Node): boolean =>
    node.variable?.binding === counter.binding && isWrite(node) && node.start >= endOfSetup(loop);
  const [only, ...others] = findAll(loop, isStep);
  const writer = only && others.length === 0 ? scopes.referenceOf(only)?.writer : undefined;
  if (writer?.type === 'UpdateExpression') return writer.operator === '++' ? 1 : -1;
  if (writer?.type !== 'AssignmentExpression') return NaN;
  const step = writer.operator === '=' ? writer.right : writer;
  if (!('left' in step) || !('operator' in step) || step.left.variable?.binding !== counter.binding)
    return NaN;
  const sign = step.operator.startsWith('+') ? 1 : step.operator.startsWith('-') ? -1 : NaN;
  return sign * valueOf(step.right);
}

/** `new Array(n)` or `Array.from({ length: n })`, with any methods called on it. */
function lengthOf(iterable: Node, depth = 0): number | undefined {
  const node = withoutTypes(iterable);
  if (node.type === 'Identifier') {
    const value = constantBehind(node);
    return value && depth < MOST_INDIRECTIONS ? lengthOf(value, depth + 1) : undefined;
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  const {
    callee,
    arguments: [first],
  } = node;
  if (globalName(callee) === 'Array') return valueOf(first) || undefined;
  if (callee.type !== 'MemberExpression') return undefined;
  const method = staticName(callee.property, callee.computed) ?? '';
  if (['fill', 'keys', 'map'].includes(method)) return lengthOf(callee.object, depth);
  const length =
    method === 'from' && first?.type === 'ObjectExpression' ? first.properties[0] : undefined;
  return (length?.type === 'Property' && valueOf(length.value)) || undefined;
}

const MOST_INDIRECTIONS = 4;

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
};

/** NaN where the value is not a constant number. */
function valueOf(expression: Node | null | undefined, depth = 0): number {
  const node = expression && withoutTypes(expression);
  if (!node || depth > MOST_INDIRECTIONS) return NaN;
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'number' || node.bigint ? Number(node.value) : NaN;
    case 'UnaryExpression':
      return node.operator === '-' ? -valueOf(node.argument, depth) : NaN;
    case 'BinaryExpression':
      return (
        OPERATIONS[node.operator]?.(valueOf(node.left, depth), valueOf(node.right, depth)) ?? NaN
      );
    case 'Identifier':
      return valueOf(constantBehind(node), depth + 1);
    case 'MemberExpression':
      return staticName(node.property, node.computed) === 'length'
        ? (lengthOf(node.object, depth + 1) ?? NaN)
        : NaN;
    default:
      return NaN;
  }
}

function constantBehind({ variable }: Node): Node | null | undefined {
  const [only, another] = variable?.binding?.references.filter(({ writer }) => writer) ?? [];
  return !another && only?.writer?.type === 'VariableDeclarator' ? only.writer.init : undefined;
}
