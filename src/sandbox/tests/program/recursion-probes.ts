import { pathsOf } from '../../../analysis/path-index.ts';
import type { FunctionNode, Node, Root } from '../../../syntax/nodes.ts';
import { ancestorsOf } from '../../../syntax/paths.ts';
import { isFunction } from '../../../syntax/shapes.ts';
import { contains } from '../../../syntax/spans.ts';
import type { Wrapping } from '../../instrument.ts';
import { SECRET } from './secret.ts';
import { parametersOf } from './step-probes.ts';

const FRAME = `${SECRET}frame`;

type Identify = (fn: Node) => string;

/** Tells the runtime which function runs, and lets it cut a recursive call short. */
export function recursionProbes(node: Node, program: Root, idOf: Identify): Wrapping[] {
  if (isFunction(node)) return framed(node, program, idOf);
  const owner = functionAround(node, program);
  if (!owner?.body || !contains(owner.body, node)) return [];
  if (node.type === 'CatchClause') {
    const at = node.body.start + 1;
    return [{ start: at, end: at, open: `${SECRET}.resume(${FRAME});`, close: '' }];
  }
  if (node.type !== 'AwaitExpression' && (node.type !== 'YieldExpression' || node.delegate))
    return [];
  const around = ({ start, end }: Node, probe: string): Wrapping => ({
    start,
    end,
    open: `${SECRET}.${probe}(${FRAME}, (`,
    close: '))',
  });
  return [around(node, 'resume'), ...(node.argument ? [around(node.argument, 'pause')] : [])];
}

function framed(fn: FunctionNode, program: Root, idOf: Identify): Wrapping[] {
  const { body } = fn;
  if (!body) return [];
  const owners = continuedBy(fn, program).map(idOf);
  const enter = `${SECRET}.enter(${idOf(fn)}, [${owners.join()}], [${parametersOf(fn).join()}])`;
  const open = `const ${FRAME} = ${enter}; if (!${FRAME}) return ${SECRET}.substitute(); try {`;
  const close = `} finally { ${SECRET}.leave(${FRAME}); }`;
  if (body.type !== 'BlockStatement') {
    const arrow = `(${fn.async ? 'async ' : ''}() => {${open} return (`;
    return [{ start: body.start, end: body.end, open: arrow, close: `)${close}})()` }];
  }
  const directive = body.body.findLast((item) => 'directive' in item && item.directive);
  const [start, end] = [directive?.end ?? body.start + 1, body.end - 1];
  return start === end ? [] : [{ start, end, open: `;${open}`, close }];
}

/** A callback or a thunk carries on the work of the function around it, even after that returns. */
function continuedBy(fn: FunctionNode, program: Root): Node[] {
  const holder = pathsOf(program).get(fn)?.parent?.node;
  const isCallback = holder?.type === 'CallExpression' || holder?.type === 'NewExpression';
  const isThunk = fn.params.length === 0 && fn.body?.type === 'CallExpression';
  const owner = functionAround(fn, program);
  return owner && (isCallback || isThunk) ? [owner, ...continuedBy(owner, program)] : [];
}

export function functionAround(node: Node, program: Root): FunctionNode | undefined {
  const path = pathsOf(program).get(node);
  return path && ancestorsOf(path).find(isFunction);
}
