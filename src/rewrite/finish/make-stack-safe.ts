import type { Node } from '../../syntax/nodes.ts';
import { call, read } from '../tree/build.ts';
import { mapChildren } from '../tree/edit.ts';
import { isHelper } from '../tree/helper.ts';
import { callsHelper, findAll, isFunctionBoundary } from '../tree/search.ts';
import type { Unit } from '../unit.ts';

/** Each tail call is suspended instead of made, and each loop is started through a trampoline. */
export function makeStackSafe(body: Node[], { runtime, analysis }: Unit): Node[] {
  if (!analysis.options.stackSafe) return body;
  const neverRepeating = new Set(
    findAll(body, isHelper).flatMap((node) => (callsHelper(node) ? [] : node.helper)),
  );
  function visit(node: Node): Node {
    if (isFunctionBoundary(node) && !isHelper(node) && !node.runsAtOnce) return node;
    // A suspended generator is run by the trampoline, and no longer delegated to.
    if (node.type === 'YieldExpression' && node.argument?.call === 'tail')
      return visit(node.argument);
    const visited = mapChildren(node, visit);
    const helper =
      visited.type === 'CallExpression' && visited.call
        ? visited.callee.variable?.helper
        : undefined;
    if (!helper || visited.type !== 'CallExpression') return visited;
    if (visited.call === 'entry' && neverRepeating.has(helper)) return visited;
    return visited.call === 'tail'
      ? call(read(runtime.suspend()), [visited.callee, ...visited.arguments])
      : call(read(runtime.trampoline(helper.flavour)), [visited]);
  }
  return body.map(visit);
}
