import type { Node, NodeOf, Root } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import type { Runtime } from '../runtime/runtime.ts';
import {
  block,
  call,
  declaration,
  make,
  name,
  record,
  recordPattern,
  returns,
} from '../tree/build.ts';
import { isNew, isUntouched, mapChildren, withFields } from '../tree/edit.ts';
import { PLAIN } from '../tree/loop-site.ts';

/**
 * At the top of a classic script, an added function would be a global, and could replace one of the
 * student's own. So it goes at the end of the outermost function that needs it.
 */
export function keepSupportLocal(program: Root, runtime: Runtime): Root {
  return mapChildren(program, (node) => withSupport(node, program, runtime));
}

function withSupport(node: Node, parent: Node, runtime: Runtime): Node {
  if (isUntouched(node)) return node;
  const isFunctionBody = node.type === 'BlockStatement' && isFunction(parent);
  if (isFunctionBody || node.type === 'StaticBlock' || node.type === 'TSModuleBlock') {
    const support = [...runtime.piecesIn(node).values()];
    return support.length > 0 ? withFields(node, { support }) : node;
  }
  if (node.type === 'BlockStatement' && isNew(node)) return withWrappedSupport(node, runtime);
  return mapChildren(node, (child) => withSupport(child, node, runtime));
}

/**
 * For a loop at the top level, whose block a function declaration would leak out of:
 *
 *     const { iterate } = (() => { return { iterate }; function iterate() {…} })();
 */
function withWrappedSupport(node: NodeOf<'BlockStatement'>, runtime: Runtime): Node {
  const pieces = runtime.piecesIn(node);
  if (pieces.size === 0) return node;
  const entries = (): [string, Node][] =>
    [...pieces.keys()].map((piece) => [piece.name, name(piece.name)]);
  const body = { ...block([returns(record(entries()))]), support: [...pieces.values()] };
  const wrapper = call(make('ArrowFunctionExpression', { params: [], body, ...PLAIN }));
  return withFields(node, {
    body: [declaration('const', recordPattern(entries()), wrapper), ...node.body],
  });
}
