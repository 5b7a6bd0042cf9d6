import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { anchorOf, returns } from '../tree/build.ts';
import { copyOf } from '../tree/copy.ts';
import { isNew } from '../tree/edit.ts';
import { completesNormally, jumpsTo } from '../tree/flow.ts';
import type { Helper } from '../tree/helper.ts';
import { Liveness } from '../tree/liveness.ts';
import type { Label } from '../tree/loop-site.ts';
import {
  blocksCodeMotion,
  loopUnder,
  mapLists,
  shadows,
  statementsOf,
  unwrapped,
} from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { buildLoop } from './build-loop.ts';
import { behindBarrier, continuationAt, type ListContext } from './list-context.ts';
import { planLoop } from './plan-loop.ts';

/**
 * Turns the loops of one function into helpers, outermost first.
 *
 * A helper starts out with a labelled block for every way of leaving an iteration, which is right
 * whatever the body holds. Its body is then translated like any other, and on the way each jump to
 * such a label is replaced by the code that it leads to, wherever that cannot be noticed.
 */
export function translateOwner(body: Node[], unit: Unit): Node[] {
  const mayReturn = returnsPlainly(unit);
  return translateList(body, {
    ...startOf(body, unit, undefined, new Set()),
    mayReturn,
    continuation: mayReturn ? [returns()] : undefined,
  });
}

function startOf(
  body: Node[],
  unit: Unit,
  helper: Helper | undefined,
  liveOnThrow: ReadonlySet<Variable>,
): ListContext {
  const liveness = new Liveness(body);
  const inTail = helper !== undefined && !blocksCodeMotion(body);
  return {
    unit,
    helper,
    liveness,
    liveOnThrow,
    inTail,
    mayReturn: true,
    continuation: undefined,
    jumps: new Map(),
  };
}

/** Not a constructor or a setter, and not an async generator, which awaits what it returns. */
function returnsPlainly({ owner, analysis }: Unit): boolean {
  if (!isFunction(owner) || (owner.async && owner.generator)) return false;
  const parent = analysis.parentOf(owner);
  return !(parent && 'kind' in parent && (parent.kind === 'constructor' || parent.kind === 'set'));
}

function translateList(statements: Node[], outer: ListContext): Node[] {
  const context = blocksCodeMotion(statements) ? behindBarrier(outer, 'constants') : outer;
  const translated: Node[] = [];
  for (const [index, node] of statements.entries()) {
    const rewritten = translateLoop(statements, index, context);
    const continuation = (): Node[] | undefined => continuationAt(statements, index + 1, context);
    const replacement = rewritten?.statements ?? translateStatement(node, context, continuation);
    translated.push(...replacement);
    if (rewritten?.takesRest || cutsOffRest(node, replacement)) break;
  }
  return translated;
}

/** Whether all that followed a statement has been copied into it, and is dead where it stands. */
function cutsOffRest(node: Node, replacement: Node[]): boolean {
  if (replacement[0] === node || completesNormally(replacement)) return false;
  return node.exit?.generated === true || completesNormally([node]);
}

function translateLoop(
  statements: Node[],
  index: number,
  context: ListContext,
): { statements: Node[]; takesRest: boolean } | undefined {
  const node = statements[index];
  const loop = node && loopUnder(node);
  if (!node || !loop?.site || loop.site.kept) return undefined;
  const plan = planLoop(loop, loop.site, { statements, from: index + 1 }, context);
  if (!plan) {
    context.liveness.enter(loop);
    return undefined;
  }
  const built = buildLoop(plan, context.unit, {
    anchor: anchorOf(node),
    translateBody: (body) =>
      translateList(body, startOf(body, context.unit, plan.helper, plan.liveOnThrow)),
    translateJump: (jump) => translateStatement(jump, context, () => undefined),
  });
  return { statements: built, takesRest: plan.ending.kind === 'rest' };
}

function translateStatement(
  node: Node,
  context: ListContext,
  continuation: () => Node[] | undefined,
): Node[] {
  if (node.target) {
    const onward = node.target.generated ? context.jumps.get(node.target) : undefined;
    return onward ? standingFor(node, copyOf(onward)) : [node];
  }
  if (node.type === 'LabeledStatement' && node.exit?.generated) {
    return translateLabel(node, node.exit, inside(node, context, continuation()));
  }
  let within: ListContext | undefined;
  return [
    mapLists(node, (list, holder) => {
      within ??= inside(node, context, continuation());
      return translateList(list, contextOfPart(node, holder, within));
    }),
  ];
}

/** The first and last statements both take the jump's comments, as a later pass may drop either. */
function standingFor(jump: Node, code: Node[]): Node[] {
  return code.map((node, index) =>
    index === 0 || (index === code.length - 1 && isNew(node))
      ? { ...node, anchor: anchorOf(jump) }
      : node,
  );
}

function translateLabel(
  node: NodeOf<'LabeledStatement'>,
  label: Label,
  context: ListContext,
): Node[] {
  const body = translateList(statementsOf(node.body), context);
  if (!jumpsTo(body, label)) return unwrapped(body);
  return [mapLists(node, () => body)];
}

function inside(node: Node, context: ListContext, continuation: Node[] | undefined): ListContext {
  const jumps =
    node.exit && continuation ? new Map(context.jumps).set(node.exit, continuation) : context.jumps;
  return { ...context, continuation, jumps };
}

function contextOfPart(node: Node, part: Node, context: ListContext): ListContext {
  if (loopUnder(node)) return { ...behindBarrier(context, 'constants'), continuation: undefined };
  if (node.type === 'WithStatement') return behindBarrier(context, 'constants');
  if (node.type === 'SwitchStatement') {
    // The cases share one scope, and each runs on into the next.
    const open = blocksCodeMotion(node.cases.flatMap((arm) => arm.consequent))
      ? behindBarrier(context, 'constants')
      : context;
    return part === node.cases.at(-1) ? open : { ...open, continuation: undefined };
  }
  if (node.type !== 'TryStatement') return context;
  if (part === node.finalizer) return { ...context, continuation: undefined };
  if (node.finalizer) return behindBarrier(context, 'constants');
  if (part === node.block) return behindBarrier(context, 'variables');
  return shadows(node.handler?.param) ? behindBarrier(context, 'constants') : context;
}
