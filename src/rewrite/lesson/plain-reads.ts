import type { Node } from '../../syntax/nodes.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { walk } from '../../syntax/walk.ts';
import { memberName } from '../../analysis/definitions.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { onlyReads } from '../tree/purity.ts';
import { contains, isWrite } from '../tree/search.ts';

const TRAPS = ['Proxy', 'defineProperty', 'defineProperties', '__defineGetter__'];

/**
 * Whether the file shows no proxy, and no getter or `valueOf` with effects. On the way it marks the
 * calls that look like a built-in's, but may be of a method of the file's own.
 */
export function markPlainReads({ source }: FileAnalysis): boolean {
  const methods = new Set<string | undefined>();
  const calls: Extract<Node, { callee: Node }>[] = [];
  const unseen: Node[] = [];
  const names = new Set<string>();
  walk(source.program, (node, parent) => {
    if (node.type === 'CallExpression') calls.push(node);
    if (node.type === 'Identifier') names.add(node.name);
    const name = isFunction(node) && parent ? methodName(parent) : '';
    if (name === '') return;
    methods.add(name);
    const isGetter = !!parent && 'kind' in parent && parent.kind === 'get';
    if (isGetter || name === undefined || name === 'valueOf' || name === 'toString')
      unseen.push(node);
  });
  for (const call of calls)
    if (call.callee.type === 'MemberExpression')
      call.mayBeOwn = methods.has(memberName(call.callee));
  return !TRAPS.some((name) => names.has(name)) && !unseen.some(hasEffects);
}

/** Undefined for a computed name such as `[Symbol.toPrimitive]`, and '' if it is not a method. */
function methodName(holder: Node): string | undefined {
  if ('key' in holder) {
    const isIterator =
      holder.key.type === 'MemberExpression' && memberName(holder.key) === 'iterator';
    return isIterator ? '' : staticName(holder.key, holder.computed);
  }
  const target = holder.type === 'AssignmentExpression' ? holder.left : holder;
  return target.type === 'MemberExpression' ? (memberName(target) ?? '') : '';
}

/** Whether a function changes anything but its own variables, or calls something that might. */
function hasEffects(method: Node): boolean {
  return contains(method, (node) => {
    if (isWrite(node)) return node.variable?.binding?.scope.owner.node !== method;
    const target =
      'operator' in node && 'left' in node ? node.left : 'argument' in node ? node.argument : node;
    if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression')
      return !target?.variable;
    return node.type === 'CallExpression' && !onlyReads({ ...node, arguments: [] });
  });
}
