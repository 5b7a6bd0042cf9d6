import type { Loop, Node } from '../../syntax/nodes.ts';
import { isFunction, withoutTypes } from '../../syntax/shapes.ts';
import { MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { Binding } from '../../analysis/scope.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { comparisonsIn, type Comparison } from '../analyse/mark-comparisons.ts';
import { assume } from '../outcomes.ts';
import { globalName } from '../tree/kinds-of.ts';
import { NULLISH } from '../tree/kinds.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { contains, isInside, isWrite, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import type { Evidence } from './evidence.ts';

/** Methods that give `undefined` or `NaN` when there is nothing to give. */
const MAY_FIND_NOTHING = /^(at|charCodeAt|codePointAt|find|findLast|get|peek|pop|shift|top)$/;

/** Assumes that a loop's test never compares `undefined` or `NaN`, unless the file shows it may. */
export function assumeOrdinaryComparisons(
  site: LoopSite,
  analysis: FileAnalysis,
  evidence: Evidence,
): void {
  const { loop } = site;
  const test = 'test' in loop ? loop.test : undefined;
  if (!test) return;
  const written = variablesIn(loop, isWrite);

  function mayBeMissing(value: Node, guards: Node[], through?: Variable): boolean {
    return operandsOfArithmetic(value).some((operand) => {
      const { variable } = operand;
      if (mayReadPastEnd(operand)) {
        const involved = [...variablesIn(operand)];
        const isGuarded = involved.some(
          (each) => each === through || variablesIn(guards).has(each),
        );
        return (
          !isGuarded &&
          (involved.some((each) => written.has(each)) || !isInFullTable(operand, loop))
        );
      }
      if (evidence.observedKindsOf(operand) & NULLISH) return true;
      if (!variable?.binding || through) return false;
      return (
        mayBeUnassigned(variable.binding, loop, analysis) ||
        valuesGivenIn(loop, variable.binding).some((each) => mayBeMissing(each, guards, variable))
      );
    });
  }

  for (const comparison of comparisonsIn(test).filter(({ isTotal }) => !isTotal)) {
    const guards = guardsOf(comparison, test);
    if ([comparison.left, comparison.right].some((side) => mayBeMissing(side, guards))) continue;
    comparison.isTotal = true;
    assume(site, 'ordinary-comparison', comparison);
  }
  // `while (n--)`, and `while (n)` where `n` is counted down, stop at 0.
  const counter = test.type === 'UpdateExpression' ? test.argument : test;
  const steps = counter.variable?.binding?.references.map(({ writer }) => writer?.operand);
  if (steps?.includes('number') && !mayBeMissing(test, [])) {
    test.isTotal = true;
    assume(site, 'ordinary-comparison', test);
  }
}

/** `limits[kind]`, in a table that the loop leaves alone and that the file does not start with gaps. */
function isInFullTable(read: Node, loop: Loop): boolean {
  const table = read.type === 'MemberExpression' ? read.object.variable?.binding : undefined;
  const declared = table?.declarations[0]?.node;
  const start = declared?.type === 'VariableDeclarator' ? declared.init : undefined;
  const startsWithGaps =
    (start?.type === 'ArrayExpression' && start.elements.length === 0) ||
    (start?.type === 'ObjectExpression' && start.properties.length === 0) ||
    (!!start && 'callee' in start && globalName(start.callee) === 'Array');
  const isShrunk = (node: Node): boolean =>
    node.type === 'MemberExpression' &&
    node.object.variable?.binding === table &&
    MUTATING_METHODS.has(memberName(node) ?? '');
  return !!table && !startsWithGaps && !contains(loop, isShrunk);
}

/** In `j >= 0 && xs[j] > x`, the first half ends the loop wherever the second reads past the end. */
function guardsOf(comparison: Comparison, test: Node): Node[] {
  if (test.type !== 'LogicalExpression') return [];
  const [own, other] = isInside(comparison, test.left)
    ? [test.left, test.right]
    : [test.right, test.left];
  const bounds =
    test.operator === '&&' && !letsLengthThrough(other) && !contains(other, mayReadPastEnd);
  return [...(bounds ? [other] : []), ...guardsOf(comparison, own)];
}

/** `i <= xs.length` */
function letsLengthThrough(guard: Node): boolean {
  return comparisonsIn(guard).some(
    ({ operator, right }) =>
      operator === '<=' && right.type === 'MemberExpression' && memberName(right) === 'length',
  );
}

/** The values that would make the whole `NaN` if one of them were missing. */
function operandsOfArithmetic(value: Node): Node[] {
  const node = withoutTypes(value);
  if (node.type === 'BinaryExpression')
    return [node.left, node.right].flatMap(operandsOfArithmetic);
  if (node.type === 'AssignmentExpression') return operandsOfArithmetic(node.right);
  if (node.type === 'UnaryExpression' || node.type === 'UpdateExpression')
    return operandsOfArithmetic(node.argument);
  if (node.type !== 'CallExpression') return [node];
  const root = node.callee.type === 'MemberExpression' ? node.callee.object : node.callee;
  if (/^(Math|Number|parseInt|parseFloat)$/.test(globalName(root)))
    return node.arguments.flatMap(operandsOfArithmetic);
  // `compare(xs[i], pivot) < 0`
  return [node, ...node.arguments.filter(mayReadPastEnd)];
}

function mayReadPastEnd(node: Node): boolean {
  if (node.type === 'MemberExpression') return node.computed;
  if (node.type !== 'CallExpression') return node.type === 'ChainExpression';
  const { callee } = node;
  return callee.type === 'MemberExpression' && MAY_FIND_NOTHING.test(memberName(callee) ?? '');
}

function valuesGivenIn(loop: Loop, { references }: Binding): Node[] {
  return references.flatMap(({ writer }) =>
    writer?.type === 'AssignmentExpression' && writer.operator === '=' && isInside(writer, loop)
      ? writer.right
      : [],
  );
}

/** `let limit;`, with no assignment that is sure to come before the loop's test. */
function mayBeUnassigned(
  { declarations, references }: Binding,
  loop: Loop,
  analysis: FileAnalysis,
): boolean {
  const declarator = declarations[0]?.node;
  if (declarator?.type !== 'VariableDeclarator') return false;
  const testStart = 'test' in loop && loop.test ? loop.test.start : loop.start;
  return !references.some(({ writer, access }) => {
    if (!writer || access === 'update' || writer.start > testStart) return false;
    const isBranch = (node: Node): boolean =>
      /^(If|Switch|Try)Statement$|^(Logical|Conditional)Expression$/.test(node.type) ||
      isFunction(node);
    return analysis.ancestorsOf(writer).every((outer) => !isBranch(outer) || isInside(loop, outer));
  });
}
