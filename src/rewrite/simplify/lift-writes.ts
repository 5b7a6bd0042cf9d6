import type { Node } from '../../syntax/nodes.ts';
import { joinWords } from '../naming/words.ts';
import { anchorOf, assign, block, declare, not, read, statement, when } from '../tree/build.ts';
import { copyOf, isCopyable } from '../tree/copy.ts';
import { replaceNode, replaceVariables, transform, withFields } from '../tree/edit.ts';
import {
  headOf,
  isAnonymousFunction,
  isPure,
  locate,
  takesPlainValue,
  withHead,
} from '../tree/evaluation.ts';
import { contains, isRead, isWrite, variablesIn } from '../tree/search.ts';
import { mapHelpers, splitDeclaration } from '../tree/statements.ts';
import { copyVariable, isPrivate, isSplittable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { asAssignment, mapOpenLists, plainAssignment, writesSplittable } from './assignments.ts';
import { assignChangedCopy, readThenTake } from './changed-copies.ts';

/** Takes a statement apart into simpler ones, or gives nothing if it does not apply. */
type Step = (node: Node, unit: Unit) => Node[] | undefined;

const STEPS: Step[] = [
  splitStatement,
  readThenTake,
  assignChangedCopy,
  makeAssignmentPlain,
  splitSwap,
  liftFirstWrite,
  branchOnConditional,
  nestTests,
];

/** In helpers, makes each write to a private variable a statement of its own: `variable = value`. */
export function liftWrites(body: Node[], unit: Unit): Node[] {
  return mapHelpers(body, (list) => liftWritesIn(list, unit));
}

export function liftWritesIn(statements: Node[], unit: Unit): Node[] {
  function lift(node: Node): Node[] {
    if (!writesSplittable(node)) return [node];
    for (const step of STEPS) {
      const simpler = step(node, unit);
      if (simpler) return simpler.flatMap(lift);
    }
    return [mapOpenLists(node, (list) => list.flatMap(lift))];
  }
  return statements.flatMap(lift);
}

/** `a, b`, `test && a`, `test ? a : b` and `let x = a, y = b` */
function splitStatement(node: Node): Node[] | undefined {
  if (node.type === 'VariableDeclaration')
    return node.declarations.length > 1 ? splitDeclaration(node) : undefined;
  if (node.type !== 'ExpressionStatement') return undefined;
  const { expression } = node;
  const anchor = anchorOf(node);
  switch (expression.type) {
    case 'SequenceExpression':
      return expression.expressions.map((each, index) =>
        statement(each, index === 0 ? anchor : undefined),
      );
    case 'ConditionalExpression':
      return [
        when(
          expression.test,
          statement(expression.consequent),
          statement(expression.alternate),
          anchor,
        ),
      ];
    case 'LogicalExpression': {
      const { operator, left, right } = expression;
      return operator === '??'
        ? undefined
        : [when(operator === '&&' ? left : not(left), statement(right), undefined, anchor)];
    }
    default:
      return undefined;
  }
}

/** `x += e` and `x++` */
function makeAssignmentPlain(node: Node, { runtime }: Unit): Node[] | undefined {
  if (node.type !== 'ExpressionStatement' || plainAssignment(node)) return undefined;
  const assignment = asAssignment(node.expression, runtime);
  return assignment && [assign(assignment.variable, assignment.value, anchorOf(node))];
}

/** `[a, b] = [b, a % b]` */
function splitSwap(node: Node, { analysis }: Unit): Node[] | undefined {
  const swap =
    node.type === 'ExpressionStatement' && analysis.trusts('Array.prototype.values')
      ? node.expression
      : undefined;
  if (swap?.type !== 'AssignmentExpression') return undefined;
  const { left, right } = swap;
  if (left.type !== 'ArrayPattern' || right.type !== 'ArrayExpression') return undefined;
  const pairs = right.elements.flatMap((value, index) => {
    const variable = left.elements[index]?.variable;
    const isPlain = value && value.type !== 'SpreadElement' && !isAnonymousFunction(value);
    return isPlain && isSplittable(variable)
      ? [{ variable, value, next: copyVariable(variable, 'version') }]
      : [];
  });
  if (pairs.length !== left.elements.length || pairs.length !== right.elements.length)
    return undefined;
  return [
    ...pairs.map(({ next, value }) => declare('const', next, value)),
    ...pairs.map(({ variable, next }) => assign(variable, read(next))),
  ];
}

/** `out[k++] = x` becomes `const old = k; k = k + 1; out[old] = x`. */
function liftFirstWrite(node: Node, { runtime }: Unit): Node[] | undefined {
  const head = headOf(node);
  const isLiftable = (part: Node): boolean =>
    !(part === head && node.type === 'ExpressionStatement') &&
    asAssignment(part, runtime) !== undefined;
  const found = head && locate(head, isLiftable);
  const assignment = found && asAssignment(found.node, runtime);
  if (!assignment || !takesPlainValue(found) || writesPrivate(found.earlier)) return undefined;

  const { node: write, earlier } = found;
  const { variable, value } = assignment;
  if (!isPureInHelper(value) && !earlier.every(isPureInHelper)) return undefined;
  // `x++` gives the old value as a number, which is the old value itself only if it was one.
  const givesOld = write.type === 'UpdateExpression' && !write.prefix;
  if (givesOld && write.operand !== 'number' && write.operand !== 'bigint') return undefined;

  const readEarlier = variablesIn(earlier, isRead);
  const stale = [...variablesIn(write, isWrite)].filter(
    (each) => isPrivate(each) && (readEarlier.has(each) || (givesOld && each === variable)),
  );
  const old = new Map(stale.map((each) => [each, snapshotOf(each)]));
  const lifted = transform(head, (part) => {
    if (part === write)
      return {
        ...read(givesOld ? (old.get(variable) ?? variable) : variable),
        isTotal: write.isTotal,
      };
    return earlier.includes(part) ? replaceVariables(part, old) : undefined;
  });
  return [
    ...[...old].map(([each, snapshot]) => declare('const', snapshot, read(each))),
    assign(variable, value, anchorOf(node)),
    withHead(node, lifted),
  ];
}

function snapshotOf(variable: Variable): Variable {
  const name = variable.binding?.name ?? variable.name;
  const names = { name: joinWords('previous', name), otherNames: [joinWords('old', name)] };
  return { ...copyVariable(variable, 'temporary'), ...names };
}

/** `out.push(less ? a[i++] : b[j++])` becomes an `if`, with a push in each branch. */
function branchOnConditional(node: Node): Node[] | undefined {
  const head =
    node.type === 'ExpressionStatement' || node.type === 'ReturnStatement'
      ? headOf(node)
      : undefined;
  const found =
    head && locate(head, (part) => part.type === 'ConditionalExpression' && writesSplittable(part));
  if (found?.node.type !== 'ConditionalExpression' || !takesPlainValue(found)) return undefined;
  const { node: choice, earlier } = found;
  const { test, consequent, alternate } = choice;
  if (
    writesPrivate(test) ||
    !earlier.every(isPureInHelper) ||
    [consequent, alternate].some(isAnonymousFunction)
  )
    return undefined;
  if (!isCopyable([replaceNode(node, choice, block([]))])) return undefined;

  const taking = (branch: Node): Node => block(copyOf([replaceNode(node, choice, branch)]));
  return [when(test, taking(consequent), taking(alternate), anchorOf(node))];
}

/** `if (a && (x = f()))` becomes two `if`s, so that the write is the first thing one of them does. */
function nestTests(node: Node, { runtime }: Unit): Node[] | undefined {
  if (node.type !== 'IfStatement' || node.alternate) return undefined;
  const { test } = node;
  if (test.type !== 'LogicalExpression' || test.operator !== '&&') return undefined;
  if (!contains(test, (part) => asAssignment(part, runtime) !== undefined)) return undefined;
  return [
    {
      ...when(
        test.left,
        block([withFields(node, { test: test.right })]),
        undefined,
        anchorOf(node),
      ),
      testsLoop: node.testsLoop,
    },
  ];
}

function writesPrivate(code: Node | Node[]): boolean {
  return contains(code, (node) => isWrite(node) && isPrivate(node.variable));
}

/** Between the parts of one statement, only that statement can change a private variable. */
function isPureInHelper(node: Node): boolean {
  return isPure(node, ({ variable }) => variable?.role === 'synthetic' || isPrivate(variable));
}
