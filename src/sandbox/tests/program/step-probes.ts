import { pathsOf } from '../../../analysis/path-index.ts';
import type { FunctionNode, Loop, Node, Root } from '../../../syntax/nodes.ts';
import { boundIdentifiers, isFunction, isLoop, isThisParameter } from '../../../syntax/shapes.ts';
import { probed, type Wrapping } from '../../instrument.ts';
import { BATCH, SAMPLED_CALLS } from '../protocol.ts';
import { SECRET } from './secret.ts';
import { habitOf, turnLimitOf } from './termination.ts';

// Calling the runtime at each step would take longer than most steps do.
const [TURNS, CALLS, OWN_TURNS] = [`${SECRET}turns`, `${SECRET}calls`, `${SECRET}ownTurns`];
export const COUNTERS = `let ${TURNS} = 0, ${CALLS} = 0;`;

/** Counts the turns of all loops together, and those of each run of a loop that may be endless. */
export function loopProbes(node: Node, program: Root): Wrapping[] {
  const loop = loopLabelledBy(node);
  if (!loop) return [];
  const limit = turnLimitOf(loop, program);
  const count = `++${TURNS} >= ${BATCH} && (${TURNS} = ${SECRET}.spend())`;
  if (limit === undefined) return node === loop ? probed(loop, count) : [];

  const check = `++${OWN_TURNS} % ${BATCH} || ${SECRET}.spin(${OWN_TURNS}, ${limit})`;
  const isLabelled = pathsOf(program).get(node)?.parent?.node.type === 'LabeledStatement';
  const counter = { start: node.start, end: node.end, open: `{let ${OWN_TURNS} = 0;`, close: '}' };
  return [
    ...(isLabelled ? [] : [counter]),
    ...(node === loop ? probed(loop, `${count}, ${check}`) : []),
  ];
}

function loopLabelledBy(node: Node): Loop | undefined {
  if (node.type === 'LabeledStatement') return loopLabelledBy(node.body);
  return isLoop(node) ? node : undefined;
}

export function callProbes(node: Node, program: Root, id: string): Wrapping[] {
  if (!isFunction(node)) return [];
  const holder = pathsOf(program).get(node)?.parent?.node;
  // A constructor may not have its `this` yet.
  const lacksThis =
    node.type === 'ArrowFunctionExpression' ||
    (holder?.type === 'MethodDefinition' && holder.kind === 'constructor');
  const values = [...(lacksThis ? [] : ['this']), ...parametersOf(node)].join();
  const sample = `${SECRET}.sample(${CALLS}, ${id}, '${habitOf(node, program)}', [${values}])`;
  return probed(node, `++${CALLS} > ${BATCH - SAMPLED_CALLS} && (${CALLS} = ${sample})`);
}

export function parametersOf({ params }: FunctionNode): string[] {
  return params
    .filter((parameter) => !isThisParameter(parameter))
    .flatMap((parameter) => boundIdentifiers(parameter).map(({ name }) => name));
}
