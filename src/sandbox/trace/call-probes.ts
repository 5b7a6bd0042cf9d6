import { pathsOf } from '../../analysis/path-index.ts';
import { isInTailPosition } from '../../analysis/tail-position.ts';
import type { FunctionNode, Node, NodeOf, Root } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { isFunction, staticName, withoutTypes } from '../../syntax/shapes.ts';
import { contains } from '../../syntax/spans.ts';
import { GUEST } from '../guest.ts';
import type { Adapter, Wrapping } from '../instrument.ts';
import { functionAround } from '../tests/program/recursion-probes.ts';

export interface FunctionSite {
  node: FunctionNode;
  /** Undefined for a callback. */
  name: string | undefined;
  parameters: string[];
}

const FRAME = `${GUEST}Frame`;

/** Follows every call of the `sites`, and notes the values of those whose indexes are `shown`. */
export function callProbes(sites: readonly FunctionSite[], shown: ReadonlySet<number>): Adapter {
  const entries = new Map<Node, string>(
    sites.map(({ node, name = '', parameters }, index) => {
      const values = shown.has(index) ? `, [${parameters.join()}]` : '';
      return [node, `${GUEST}.enter(${index}, ${JSON.stringify(name)}${values})`];
    }),
  );
  return (node, file) => {
    const entry = entries.get(node);
    if (entry && isFunction(node)) return framed(node, entry, file);
    if (node.type === 'CallExpression' || node.type === 'NewExpression')
      return announced(node, file.program);
    if (node.type !== 'ReturnStatement' || !node.argument) return [];
    if (!functionAround(node, file.program)) return [];
    const { start, end } = node.argument;
    return [{ start, end, open: ` ${GUEST}.give(${FRAME}, (`, close: '))' }];
  };
}

function framed(fn: FunctionNode, entry: string, { text }: SourceFile): Wrapping[] {
  const { body } = fn;
  if (!body) return [];
  const open = `const ${FRAME} = ${entry}; try {`;
  const close = `} catch (error) { throw ${GUEST}.fail(${FRAME}, error); } finally { ${GUEST}.leave(${FRAME}); }`;
  if (body.type !== 'BlockStatement') {
    // From the arrow on, since the body may stand in parentheses.
    const start = text.lastIndexOf('=>', body.start) + 2;
    const give = `return ${GUEST}.give(${FRAME}, (`;
    return [{ start, end: fn.end, open: `{${open}${give}`, close: `))${close}}` }];
  }
  const directive = body.body.findLast((item) => 'directive' in item && item.directive);
  const [start, end] = [directive?.end ?? body.start + 1, body.end - 1];
  return start === end ? [] : [{ start, end, open: `;${open}`, close }];
}

/** `f(a, b)` becomes `f(a, from(frame, …, b))`, which runs last before the call and keeps `this`. */
function announced(call: NodeOf<'CallExpression' | 'NewExpression'>, program: Root): Wrapping[] {
  const owner = functionAround(call, program);
  if (owner && !(owner.body && contains(owner.body, call))) return [];
  const path = pathsOf(program).get(call);
  const isTail = call.type === 'CallExpression' && path && isInTailPosition(path);
  const callee = isTail ? JSON.stringify(methodCalled(withoutTypes(call.callee))) : 'void 0';
  const open = `${GUEST}.from(${owner ? FRAME : 'void 0'}, ${callee}, (`;
  const last = call.arguments.at(-1);
  if (last) {
    const { start, end } = last.type === 'SpreadElement' ? last.argument : last;
    return [{ start, end, open, close: '))' }];
  }
  // `new Tree` has no parentheses.
  if (call.type === 'NewExpression') return [];
  return [{ start: call.end - 1, end: call.end - 1, open: `...${open}[]))`, close: '' }];
}

function methodCalled(callee: Node): string {
  if (callee.type !== 'MemberExpression') return '';
  const name = staticName(callee.property, callee.computed) ?? '';
  return name === 'call' || name === 'apply' ? '' : name;
}
