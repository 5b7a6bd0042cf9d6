import { scopesOf } from '../../../analysis/analyse-scopes.ts';
import { pathsOf } from '../../../analysis/path-index.ts';
import type { Binding } from '../../../analysis/scope.ts';
import type { FunctionNode, Loop, Node, Root } from '../../../syntax/nodes.ts';
import { isFunction, isLoop, staticName } from '../../../syntax/shapes.ts';
import { contains } from '../../../syntax/spans.ts';
import { forEachChild } from '../../../syntax/walk.ts';
import { MAX_STUCK_TURNS, MAX_TURNS, type Habit } from '../protocol.ts';

// What the text of a loop or a function says about whether it ends.

const EXITS = /^(Break|Return|Throw)Statement$|^(Yield|Await)Expression$/;
const BRANCHES = /^(If|Switch|Try)Statement$|^(Conditional|Logical|Chain)Expression$/;
const PLAIN_TESTS = /^(Identifier|Literal|(Binary|Logical|Unary)Expression)$/;

/** After how many turns the loop is taken to be endless. One that counts to a bound, or searches, never is. */
export function turnLimitOf(loop: Loop, program: Root): number | undefined {
  if (!('test' in loop) || countsToBound(loop, program)) return undefined;
  const tested = loop.test ? nodesIn(loop.test) : [];
  const isStuck =
    tested.every((node) => PLAIN_TESTS.test(node.type) && !changesIn(loop, node, program)) &&
    !nodesIn(loop.body).some(({ type }) => EXITS.test(type));
  if (isStuck) return MAX_STUCK_TURNS;
  return searches(loop, tested, program) ? undefined : MAX_TURNS;
}

/** `while (!found) { if (fits(n)) found = true; else n++; }` may end after any number of turns. */
function searches(loop: Loop, tested: readonly Node[], program: Root): boolean {
  const nodes = nodesIn(loop);
  const isCandidate = (node: Node): boolean => {
    const binding = node.type === 'UpdateExpression' && bindingOf(node.argument, program);
    if (!binding || contains(loop.body, binding.scope.node)) return false;
    const reads = binding.references.filter(
      ({ access, identifier }) => access === 'read' && contains(loop, identifier),
    );
    return reads.length > 0 && !reads.some(({ identifier }) => tested.includes(identifier));
  };
  return nodes.some(({ type }) => type === 'IfStatement') && nodes.some(isCandidate);
}

/** `for (…; i < n; i++)`, or `while (i < n) { …; i++; }`, where nothing else moves `i` or `n`. */
function countsToBound(loop: Extract<Loop, { test: unknown }>, program: Root): boolean {
  const { test, body } = loop;
  if (test?.type !== 'BinaryExpression' || !/^[<>]=?$/.test(test.operator)) return false;
  const counter = bindingOf(test.left, program);
  const [write, ...others] = counter ? writesIn(loop, counter) : [];
  const step = write && pathsOf(program).get(write)?.parent;
  if (!step || others.length > 0) return false;

  const sign = test.operator.startsWith('<') ? '+' : '-';
  const approaches =
    step.node.type === 'AssignmentExpression'
      ? step.node.operator === `${sign}=` &&
        step.node.right.type === 'Literal' &&
        Number(step.node.right.value) > 0
      : step.node.type === 'UpdateExpression' && step.node.operator === sign + sign;
  const inBody = nodesIn(body);
  const isTakenEachTurn =
    ('update' in loop && loop.update === step.node) ||
    (step.parent?.parent?.node === body &&
      !inBody.some(({ type }) => type === 'ContinueStatement'));
  const boundMoves = nodesIn(test.right).some(
    (node) =>
      changesIn(loop, node, program) ||
      (node.type === 'MemberExpression' && inBody.some((each) => calls(each, /^(push|unshift)$/))),
  );
  return approaches && isTakenEachTurn && !boundMoves;
}

function changesIn(loop: Loop, node: Node, program: Root): boolean {
  if (node.type !== 'Identifier') return false;
  const binding = bindingOf(node, program);
  return binding !== undefined && (binding.kind === 'import' || writesIn(loop, binding).length > 0);
}

/** The writes that can happen while the loop runs: its own, and those of other functions. */
function writesIn(loop: Loop, binding: Binding): Node[] {
  const start = 'init' in loop ? loop.init : undefined;
  return binding.references
    .filter(({ access }) => access !== 'read' && access !== 'type')
    .filter(({ identifier, scope }) =>
      contains(loop, identifier)
        ? !start || !contains(start, identifier)
        : scope.owner !== binding.scope.owner,
    )
    .map(({ identifier }) => identifier);
}

export function habitOf(fn: FunctionNode, program: Root): Habit {
  const nodes = fn.body ? nodesIn(fn.body) : [];
  const declaredAt = (node: Node): Node | undefined =>
    bindingOf(node, program)?.declarations[0]?.node;
  const holder = pathsOf(program).get(fn)?.parent?.node;
  const callsItself = nodes.some(
    (node) =>
      node.type === 'CallExpression' &&
      [fn, holder].includes(declaredAt(node.callee) ?? node.callee),
  );
  const branches = nodes.some(
    (node) => BRANCHES.test(node.type) || isLoop(node) || isFunction(node),
  );
  if (callsItself && !branches) return 'always-recurses';

  const isOutside = (target: Node): boolean => {
    const scope = bindingOf(target, program)?.scope;
    return !scope || !contains(fn, scope.node);
  };
  const changesState = nodes.some(
    (node) =>
      (node.type === 'AssignmentExpression' && isOutside(node.left)) ||
      (node.type === 'UpdateExpression' && isOutside(node.argument)) ||
      calls(node, /^(pop|shift|splice|next|delete|add|random|dequeue)$/),
  );
  return changesState ? 'changes-state' : 'plain';
}

function calls(node: Node, methods: RegExp): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return methods.test(staticName(node.callee.property, node.callee.computed) ?? '');
}

function bindingOf(node: Node, program: Root): Binding | undefined {
  return node.type === 'Identifier' ? scopesOf(program).bindingOf(node) : undefined;
}

export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}
