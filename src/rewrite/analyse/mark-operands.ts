import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { staticName, withoutTypes } from '../../syntax/shapes.ts';
import { isAssignment } from '../../analysis/scope.ts';
import { headOf, locate } from '../tree/evaluation.ts';
import { escapingJumps } from '../tree/flow.ts';
import { globalName, kindsOf } from '../tree/kinds-of.ts';
import { ARITHMETIC, BIGINT, isOnly, MAYBE_BIGINT, NONE, NULLISH, NUMBER } from '../tree/kinds.ts';
import type { Operand } from '../tree/marks.ts';
import { isFunctionBoundary, isWrite } from '../tree/search.ts';
import { statementsOf } from '../tree/statements.ts';
import { isPrivate, type Variable } from '../tree/variable.ts';
import type { FileAnalysis } from './file-analysis.ts';
import { writtenBy } from './infer-kinds.ts';

/** Marks each `++` and `--` with what is proven of its operand, which decides if it is `+ 1`. */
export function markOperands(variables: readonly Variable[], analysis: FileAnalysis): void {
  for (const variable of variables) {
    if (!isPrivate(variable)) continue;
    for (const { writer } of variable.binding?.references ?? []) {
      if (writer?.type === 'UpdateExpression')
        writer.operand = operandOf(writer, variable, analysis);
    }
  }
}

function operandOf(update: Node, variable: Variable, analysis: FileAnalysis): Operand | undefined {
  const { kinds } = variable;
  if (isOnly(kinds, BIGINT)) return 'bigint';
  if (isOnly(kinds, NUMBER) || analysis.options.assume?.includes('numbers')) return 'number';
  if (isOnly(kinds, ARITHMETIC))
    return isAssignedFirst(update, variable, analysis) ? 'number' : 'arithmetic';
  if (kinds !== NONE && !(kinds & MAYBE_BIGINT)) return 'not-bigint';
  return wouldHaveThrownOnBigInt(update, variable, analysis) ? 'not-bigint' : undefined;
}

/** `let i; for (i = 0; …; i++)`: the `undefined` it starts with is gone by the time of the update. */
function isAssignedFirst(update: Node, variable: Variable, analysis: FileAnalysis): boolean {
  const writes = variable.binding?.references.filter(({ writer }) => writer) ?? [];
  if (
    !isOnly(variable.kinds, NUMBER | NULLISH) ||
    !writes.every((use) => isOnly(writtenBy(use)(), NUMBER))
  )
    return false;
  const assigns = (node: Node): boolean =>
    (node.type === 'AssignmentExpression' && node.left.variable === variable) ||
    (node.type === 'VariableDeclarator' && node.id.variable === variable && !!node.init);
  return expressionsBefore(update, analysis).some((earlier) => locate(earlier, assigns));
}

/**
 * In `result *= n; n--`, a BigInt `n` never gets as far as the `--`. That holds for an operation at
 * any earlier moment, as long as nothing can turn the variable into a BigInt in between.
 */
function wouldHaveThrownOnBigInt(
  update: Node,
  variable: Variable,
  analysis: FileAnalysis,
): boolean {
  const staysAsItIs = variable.binding?.references.every(
    (use) =>
      !isWrite(use.identifier) ||
      use.writer?.type === 'UpdateExpression' ||
      !(writtenBy(use)() & MAYBE_BIGINT),
  );
  const rejects = (node: Node): boolean => rejectsBigInt(node, variable);
  return (
    !!staysAsItIs && expressionsBefore(update, analysis).some((earlier) => locate(earlier, rejects))
  );
}

function rejectsBigInt(node: Node, variable: Variable): boolean {
  const isSubject = (operand: Node): boolean => withoutTypes(operand).variable === variable;
  if (node.type === 'UnaryExpression') return node.operator === '+' && isSubject(node.argument);
  if (node.type === 'CallExpression') {
    const {
      callee,
      arguments: [first],
    } = node;
    return (
      callee.type === 'MemberExpression' &&
      globalName(callee.object) === 'Math' &&
      kindsOf(node) === NUMBER &&
      staticName(callee.property, callee.computed) !== 'random' &&
      !!first &&
      isSubject(first)
    );
  }
  if (node.type !== 'BinaryExpression' && node.type !== 'AssignmentExpression') return false;

  const other = isSubject(node.left) ? node.right : isSubject(node.right) ? node.left : undefined;
  if (!other) return false;
  if (/^\+=?$/.test(node.operator))
    return isOnly(kindsOf(other), ARITHMETIC) || isSumOf(other, variable);
  return (
    /^([-*/%&|^]|\*\*|<<|>>>?)=?$/.test(node.operator) && isOnly(kindsOf(other), ~MAYBE_BIGINT)
  );
}

/** A number to which nothing but `term` is ever added: it is still a number if `term` is a BigInt. */
function isSumOf(sum: Node, term: Variable): boolean {
  const binding = sum.variable?.binding;
  if (binding?.kind !== 'let' || !isPrivate(sum.variable)) return false;
  if (
    term.binding?.references.some(
      (use) => isAssignment(use) && use.writer?.type !== 'UpdateExpression',
    )
  )
    return false;
  const addsTerm = (writer: Node | undefined): boolean => {
    if (writer?.type !== 'AssignmentExpression') return false;
    const { operator, left, right } =
      writer.operator === '=' && writer.right.type === 'BinaryExpression' ? writer.right : writer;
    return operator.startsWith('+') && left.variable === sum.variable && right.variable === term;
  };
  // A term declared in a loop starts afresh, and could have been a string the time before.
  const startsOnce = term.binding?.scope === binding.scope || term.binding?.kind === 'parameter';
  return (
    startsOnce &&
    binding.references.every(
      (use) => !use.writer || addsTerm(use.writer) || isOnly(writtenBy(use)(), NUMBER),
    )
  );
}

/** How far back in one list of statements to look, which keeps long functions linear. */
const LOOK_BACK = 12;

/** Expressions that have certainly been evaluated whenever `node` is reached. */
function expressionsBefore(node: Node, analysis: FileAnalysis): Node[] {
  const found: (Node | null | undefined)[] = [];
  let child = node;
  for (const parent of analysis.ancestorsOf(node)) {
    if (isFunctionBoundary(parent)) break;
    if (parent.type === 'BlockStatement') {
      const index = parent.body.indexOf(child);
      found.push(...parent.body.slice(Math.max(0, index - LOOK_BACK), index).flatMap(headsOf));
    } else if (parent.type === 'IfStatement' || parent.type === 'WhileStatement') {
      if (child !== parent.test) found.push(parent.test);
    } else if (parent.type === 'ForStatement' && child !== parent.init) {
      found.push(...beforeInForLoop(parent, child));
    }
    child = parent;
  }
  return found.filter((expression) => expression !== null && expression !== undefined);
}

function beforeInForLoop(loop: NodeOf<'ForStatement'>, part: Node): (Node | null | undefined)[] {
  const init = loop.init?.type === 'VariableDeclaration' ? headsOf(loop.init) : [loop.init];
  if (part === loop.test) return init;
  if (part === loop.body) return [...init, loop.test];
  const body = statementsOf(loop.body).slice(0, LOOK_BACK);
  const skipsAhead = body.findIndex(
    (node) => loop.site && escapingJumps([node]).has(loop.site.next),
  );
  return [
    ...init,
    loop.test,
    ...body.slice(0, skipsAhead < 0 ? undefined : skipsAhead + 1).flatMap(headsOf),
  ];
}

function headsOf(node: Node): (Node | null | undefined)[] {
  if (node.type !== 'VariableDeclaration') return [headOf(node)];
  return node.declarations.flatMap((declarator) => [declarator.init, declarator]);
}
