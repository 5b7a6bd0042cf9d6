import type { Node, NodeOf } from '../syntax/nodes.ts';
import type { Path } from '../syntax/paths.ts';
import { isClass, isFunction, isLoop, withoutTypes } from '../syntax/shapes.ts';
import { walk } from '../syntax/walk.ts';
import { BUILT_IN_GETTERS, BUILT_IN_METHODS } from './built-in-methods.ts';
import { memberName, type Defined } from './definitions.ts';
import { keyOf } from './value-flow.ts';
import type { ValueResolver } from './values.ts';

/**
 * Whether `other.size()` inside a method `size` is that method again.
 *
 * - `sure`: `other` is a further part of the same structure, such as `this.next`
 * - `doubtful`: it could be, and the call is one that could stop
 * - `namesake`: the work is only handed to something else, as in `ctx.rotate()`
 */
export type Certainty = 'sure' | 'doubtful' | 'namesake';

type Member = NodeOf<'MemberExpression'>;

/** The usual names for a part of a list or a tree, and for a collection of such parts. */
export const PART =
  /^(next|prev|previous|left|right|l|r|lhs|rhs|parent|up|tail|rest|cdr|child|kid|sibling|branch|neighbou?r|nested|operand|sub(tree|list|node|folder|expr|task))(node|child|tree|list)?$/i;
const PARTS =
  /^(children|kids|branches|neighbou?rs|operands|(child|sub)(nodes|trees|folders|tasks|categories))$/i;

/** Nothing unless the object is unknown, and the call is inside a method of the same name. */
export function certaintyOf(
  callee: Member,
  program: Defined,
  values: ValueResolver,
): Certainty | undefined {
  const name = keyOf(callee, program);
  if (name === undefined || !program.definitions.members.has(name)) return undefined;
  const around = pathsAround(callee, program);
  const method = around.findIndex(
    ({ node }) => isFunction(node) && program.definitions.definitionOf.get(node)?.name === name,
  );
  if (method < 0 || values.of(callee.object).length > 0) return undefined;

  const receiver = withoutWrappers(callee.object);
  if (isPart(receiver, program, values)) return 'sure';
  const within = around.slice(0, method + 1);
  const tests = within.flatMap(testsAt);
  const isTested =
    callee.optional || tests.some((test) => testsForPresence(test, nameOf(receiver)));
  if (BUILT_IN_METHODS.has(name)) return isTested ? 'doubtful' : 'namesake';
  // `this.items ? this.items.length : 0`
  if (
    BUILT_IN_GETTERS.has(name) &&
    within[1]?.node.type !== 'CallExpression' &&
    within[0]?.key !== 'callee'
  )
    return 'namesake';
  // `if (this.log) this.log.write(text)` only hands the work on.
  const statement = within.slice(2).find(({ node }) => node.type !== 'ChainExpression');
  if (isTested && statement?.node.type !== 'ExpressionStatement') return 'sure';
  const call = within[1]?.node;
  // A test of the arguments alone would never stop a call that passes them on unchanged.
  const passesOn =
    call?.type === 'CallExpression' &&
    call.arguments.every((each) => program.bindingOf(each)?.kind === 'parameter');
  const mayStop =
    isTested ||
    tests.some((test) => !passesOn || !mentionsOnlyParameters(test, program)) ||
    within.slice(0, -1).some(({ node }) => isFunction(node) || isLoop(node)) ||
    // The base case may be the method of another class, as with `Cons` and `Nil`.
    (receiver.type === 'MemberExpression' && values.methodsNamed(name).length > 1);
  return mayStop ? 'doubtful' : 'namesake';
}

function mentionsOnlyParameters(test: Node, program: Defined): boolean {
  const others: Node[] = [];
  walk(test, (node) => {
    const kind = node.type === 'Identifier' ? program.bindingOf(node)?.kind : undefined;
    if (node.type === 'ThisExpression' || (kind && kind !== 'parameter')) others.push(node);
  });
  return others.length === 0;
}

function pathsAround(node: Node, program: Defined): Path[] {
  const paths = [];
  for (let path = program.pathOf(node); path; path = path.parent) paths.push(path);
  return paths;
}

function withoutWrappers(expression: Node): Node {
  const node = withoutTypes(expression);
  return node.type === 'ChainExpression' ? withoutWrappers(node.expression) : node;
}

function nameOf(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return '';
  return memberName(node)?.replace(/^[#_]/, '') ?? nameOf(withoutWrappers(node.object));
}

/** `this.next`, an element of `this.children`, or a field that is somewhere given an instance. */
function isPart(receiver: Node, program: Defined, values: ValueResolver, steps = 3): boolean {
  const isElement = steps < 3 || (receiver.type === 'MemberExpression' && receiver.computed);
  if (PART.test(nameOf(receiver)) || (isElement && PARTS.test(nameOf(receiver)))) return true;
  if (receiver.type === 'MemberExpression') {
    const home = program.definitions.homes.get(receiver);
    const own = home && program.definitions.definitionOf.get(home)?.holder;
    return !!own && !isClass(own) && values.anyMember(memberName(receiver) ?? '').includes(own);
  }
  const source = steps > 0 ? sourceOf(receiver, program) : undefined;
  return !!source && isPart(withoutWrappers(source), program, values, steps - 1);
}

/** `xs`, for the `x` of `for (const x of xs)`, `xs.map((x) => …)` or `const x = xs`. */
function sourceOf(variable: Node, program: Defined): Node | undefined {
  const declared =
    variable.type === 'Identifier' ? program.bindingOf(variable)?.declarations[0]?.node : undefined;
  const holder = declared && program.pathOf(declared)?.parent;
  if (declared?.type === 'VariableDeclarator') {
    const loop = holder?.parent?.node;
    return loop?.type === 'ForOfStatement' ? loop.right : (declared.init ?? undefined);
  }
  const callee = holder?.node.type === 'CallExpression' ? holder.node.callee : undefined;
  return callee?.type === 'MemberExpression' ? callee.object : undefined;
}

/** The tests that decide whether a node is reached from its parent. */
function testsAt({ node, parent, key }: Path): Node[] {
  const outer = parent?.node;
  switch (outer?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return key === 'test' ? [] : [outer.test];
    case 'LogicalExpression':
      return key === 'right' ? [outer.left] : [];
    case 'SwitchStatement':
      return key === 'cases' ? [outer.discriminant] : [];
    case 'BlockStatement':
      return outer.body.flatMap((each) =>
        each.type === 'IfStatement' && each.end <= node.start ? each.test : [],
      );
    default:
      return [];
  }
}

/** `this.next !== null`, but not `this.items.length > 0`. */
function testsForPresence(test: Node, name: string): boolean {
  const mentions: Node[] = [];
  walk(test, (node) => {
    if (nameOf(node) === name) mentions.push(node);
    return node.type !== 'MemberExpression' && node.type !== 'CallExpression';
  });
  return name !== '' && mentions.length > 0;
}
