import type { Node, NodeOf } from '../syntax/nodes.ts';
import type { Files } from './files.ts';
import type { Binding } from './scope.ts';
import type { Path } from '../syntax/paths.ts';
import { isFunction, isTypeWrapper, staticName, withoutTypes } from '../syntax/shapes.ts';

/** The operands whose value an expression can take unchanged: `a` and `b` in `c ? a : b`. */
export function outcomesOf(node: Node): Node[] {
  if (isTypeWrapper(node) || node.type === 'ChainExpression') return [node.expression];
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'LogicalExpression') {
    // What `&&` passes on from its left is falsy, so neither a function nor an object.
    return node.operator === '&&' ? [node.right] : [node.left, node.right];
  }
  if (node.type === 'AwaitExpression') return [node.argument];
  if (node.type === 'SequenceExpression') return node.expressions.slice(-1);
  return node.type === 'AssignmentExpression' ? [node.right] : [];
}

/** The two sides of `const target = value`, of an assignment, or of a default. */
export function assignmentIn(node: Node): { target: Node; value: Node } | undefined {
  if (node.type === 'VariableDeclarator' && node.init) return { target: node.id, value: node.init };
  if (node.type !== 'AssignmentExpression' && node.type !== 'AssignmentPattern') return undefined;
  return { target: withoutTypes(node.left), value: node.right };
}

/** The argument for a parameter, in `(function (root) {…})(window)` and `import('./a.js').then((a) => …)`. */
export function passedTo(parameter: Node, { node, parent, key }: Path): Node | undefined {
  const call = parent?.node;
  if (!isFunction(node) || call?.type !== 'CallExpression') return undefined;
  const index = node.params.indexOf(parameter);
  if (key === 'callee') return call.arguments[index];
  const { callee } = call;
  const isThen =
    callee.type === 'MemberExpression' && staticName(callee.property, callee.computed) === 'then';
  return isThen && index === 0 && callee.object.type === 'ImportExpression'
    ? callee.object
    : undefined;
}

export type Keyed = NodeOf<
  'MemberExpression' | 'Property' | 'MethodDefinition' | 'PropertyDefinition'
>;

/** The name of a member, also in `xs[key]` after `const key = "sort"`. */
export function keyOf(node: Keyed, program: Pick<Files, 'bindingOf'>): string | undefined {
  const key = withoutTypes(node.type === 'MemberExpression' ? node.property : node.key);
  if (!node.computed || key.type !== 'Identifier') return staticName(key, node.computed);
  const binding = program.bindingOf(key);
  const declarator = binding?.kind === 'const' ? binding.declarations[0]?.node : undefined;
  const constant = declarator && assignmentIn(declarator);
  return constant?.target.type === 'Identifier'
    ? staticName(withoutTypes(constant.value), true)
    : undefined;
}

/** `Number` or `Math.max`, where the program declares no such name. Otherwise empty. */
export function globalPathOf(node: Node, program: Pick<Files, 'bindingOf'>): string {
  if (node.type === 'Identifier') return program.bindingOf(node) ? '' : node.name;
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return '';
  const owner = globalPathOf(node.object, program);
  return owner && `${owner}.${keyOf(node, program) ?? ''}`;
}

/**
 * Returns a function that gives the places a value gets to from an expression or a destructured
 * property, through variables: expressions, and the object patterns that take it apart.
 * It follows each variable once over all its calls, which keeps a search linear.
 */
export function valueFollower(program: Files): (start: Node) => Node[] {
  const followed = new Set<Binding>();

  function receiversIn(target: Node): Node[] {
    if (target.type === 'AssignmentPattern') return receiversIn(target.left);
    if (target.type === 'ObjectPattern') return [target];
    const binding = program.bindingOf(target);
    if (!binding || followed.has(binding)) return [];
    followed.add(binding);
    return binding.references.filter(({ access }) => access === 'read').map((r) => r.identifier);
  }

  function nextAfter(node: Node): Node[] {
    if (node.type === 'Property') return receiversIn(node.value);
    const parent = program.parentOf(node);
    if (!parent) return [];
    const assignment = assignmentIn(parent);
    return [
      ...(outcomesOf(parent).includes(node) ? [parent] : []),
      ...(assignment?.value === node ? receiversIn(assignment.target) : []),
    ];
  }

  return (start) => {
    const places = new Set([start]);
    for (const place of places) for (const next of nextAfter(place)) places.add(next);
    return [...places];
  };
}
