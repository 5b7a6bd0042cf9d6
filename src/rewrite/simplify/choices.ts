import type { Node } from '../../syntax/nodes.ts';
import {
  anchorOf,
  assign,
  assignment,
  conditional,
  make,
  mention,
  read,
  statement,
} from '../tree/build.ts';
import { isAnonymousFunction } from '../tree/evaluation.ts';
import { contains, findAll, variablesIn } from '../tree/search.ts';
import { statementsOf } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';
import { plainAssignment, writesSplittable, type Assignment } from './assignments.ts';
import { widthOf } from './width.ts';

/** An `if` chain whose branches do nothing but assign. */
type Choice = Assignment[] | { test: Node; whenTrue: Choice; whenFalse: Choice };

const MOST_TESTS = 3;
const SHORT_WIDTH = 64;
const VERY_SHORT_WIDTH = 46;

/** `x = test ? a : x`, or for several variables `[x, y] = test ? [a, b] : [x, y]`. */
export function asOneAssignment(node: Node, mayUseArrays: boolean): Node | undefined {
  const choice = choiceIn([node]);
  const branches = choice ? branchesOf(choice) : [];
  if (!choice || branches.length > MOST_TESTS + 1) return undefined;
  const variables = [...new Set(branches.flat().map(({ variable }) => variable))];
  if (!branches.every((branch) => canBeSimultaneous(branch, variables))) return undefined;

  const [only] = variables;
  if (only && variables.length === 1) {
    return assign(
      only,
      valueOf(choice, (branch) => valueIn(branch, only)),
      anchorOf(node),
    );
  }
  if (!mayUseArrays) return undefined;
  const targets = make('ArrayPattern', {
    elements: variables.map((each) => mention(each, 'write')),
  });
  const values = valueOf(choice, (branch) =>
    make('ArrayExpression', { elements: variables.map((each) => valueIn(branch, each)) }),
  );
  return statement(assignment(targets, values), anchorOf(node));
}

/** One variable, one test and a short line: that reads better than two branches would. */
export function isShortChoice(node: Node, isStrict: boolean): boolean {
  const value = plainAssignment(node)?.value;
  return (
    value?.type === 'ConditionalExpression' &&
    [value.consequent, value.alternate].every(({ type }) => type !== 'ConditionalExpression') &&
    widthOf(value) <= (isStrict ? VERY_SHORT_WIDTH : SHORT_WIDTH)
  );
}

/** Conditionals within conditionals are hard to follow, other than as a plain chain. */
export function hasNestedConditionals(node: Node): boolean {
  const isChoice = ({ type }: Node): boolean => type === 'ConditionalExpression';
  return findAll(node, (part) => part.type === 'ConditionalExpression').some(
    ({ test, consequent }) => contains([test, consequent], isChoice),
  );
}

function choiceIn(statements: Node[]): Choice | undefined {
  const [first, another] = statements;
  if (first?.type === 'IfStatement' && !another) {
    const whenTrue = choiceIn(statementsOf(first.consequent));
    const whenFalse = choiceIn(statementsOf(first.alternate));
    return whenTrue && whenFalse && { test: first.test, whenTrue, whenFalse };
  }
  const assignments = statements.map(plainAssignment);
  return assignments.every((each) => each !== undefined) ? assignments : undefined;
}

function branchesOf(choice: Choice): Assignment[][] {
  return Array.isArray(choice)
    ? [choice]
    : [...branchesOf(choice.whenTrue), ...branchesOf(choice.whenFalse)];
}

/** Whether the values come in the order of the variables, and none depends on an earlier one. */
function canBeSimultaneous(branch: Assignment[], variables: Variable[]): boolean {
  return branch.every(({ variable, value }, index) => {
    const mentioned = variablesIn(value);
    const isIndependentOf = (earlier: Assignment): boolean =>
      variables.indexOf(earlier.variable) < variables.indexOf(variable) &&
      !mentioned.has(earlier.variable);
    return (
      !writesSplittable(value) &&
      !isAnonymousFunction(value) &&
      branch.slice(0, index).every(isIndependentOf)
    );
  });
}

function valueOf(choice: Choice, ofBranch: (branch: Assignment[]) => Node): Node {
  if (Array.isArray(choice)) return ofBranch(choice);
  return conditional(
    choice.test,
    valueOf(choice.whenTrue, ofBranch),
    valueOf(choice.whenFalse, ofBranch),
  );
}

function valueIn(branch: Assignment[], wanted: Variable): Node {
  return branch.find(({ variable }) => variable === wanted)?.value ?? read(wanted);
}
