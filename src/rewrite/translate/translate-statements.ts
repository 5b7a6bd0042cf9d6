import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { anchorOf, returns } from '../tree/build.ts';
import { copyOf } from '../tree/copy.ts';
import { isNew } from '../tree/edit.ts';
import { completes, jumpsTo } from '../tree/flow.ts';
import type { Helper } from '../tree/helper.ts';
import { Liveness } from '../tree/liveness.ts';
import type { Label } from '../tree/loop-site.ts';
import {
  hides,
  isClosed,
  loopUnder,
  mapLists,
  statementsOf,
  unwrapped,
} from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { buildLoop } from './build-loop.ts';
import { behindBarrier, continuationAt, type Place } from './place.ts';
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
    after: mayReturn ? [returns()] : undefined,
  });
}

function startOf(
  body: Node[],
  unit: Unit,
  helper: Helper | undefined,
  watched: ReadonlySet<Variable>,
): Place {
  const liveness = new Liveness(body);
  const inTail = helper !== undefined && !isClosed(body);
  return {
    unit,
    helper,
    liveness,
    watched,
    inTail,
    mayReturn: true,
    after: undefined,
    jumps: new Map(),
  };
}

/** Not a constructor or a setter, and not an async generator, which awaits what it returns. */
function returnsPlainly({ owner, survey }: Unit): boolean {
  if (!isFunction(owner) || (owner.async && owner.generator)) return false;
  const parent = survey.parentOf(owner);
  return !(parent && 'kind' in parent && (parent.kind === 'constructor' || parent.kind === 'set'));
}

function translateList(statements: Node[], outer: Place): Node[] {
  const place = isClosed(statements) ? behindBarrier(outer, 'constants') : outer;
  const translated: Node[] = [];
  for (const [index, node] of statements.entries()) {
    const rewritten = translateLoop(statements, index, place);
    const after = (): Node[] | undefined => continuationAt(statements, index + 1, place);
    const replacement = rewritten?.statements ?? translateStatement(node, place, after);
    translated.push(...replacement);
    if (rewritten?.takesRest || cutsOffRest(node, replacement)) break;
  }
  return translated;
}

/** Whether all that followed a statement has been copied into it, and is dead where it stands. */
function cutsOffRest(node: Node, replacement: Node[]): boolean {
  if (replacement[0] === node || completes(replacement)) return false;
  return node.exit?.generated === true || completes([node]);
}

function translateLoop(
  statements: Node[],
  index: number,
  place: Place,
): { statements: Node[]; takesRest: boolean } | undefined {
  const node = statements[index];
  const loop = node && loopUnder(node);
  if (!node || !loop?.site || loop.site.kept) return undefined;
  const plan = planLoop(loop, loop.site, { statements, from: index + 1 }, place);
  if (!plan) {
    place.liveness.enter(loop);
    return undefined;
  }
  const built = buildLoop(plan, place.unit, {
    anchor: anchorOf(node),
    translateBody: (body) =>
      translateList(body, startOf(body, place.unit, plan.helper, plan.watched)),
    translateJump: (jump) => translateStatement(jump, place, () => undefined),
  });
  return { statements: built, takesRest: plan.ending.kind === 'rest' };
}

function translateStatement(node: Node, place: Place, after: () => Node[] | undefined): Node[] {
  if (node.target) {
    const onward = node.target.generated ? place.jumps.get(node.target) : undefined;
    return onward ? standingFor(node, copyOf(onward)) : [node];
  }
  if (node.type === 'LabeledStatement' && node.exit?.generated) {
    return translateLabel(node, node.exit, inside(node, place, after()));
  }
  let within: Place | undefined;
  return [
    mapLists(node, (list, holder) => {
      within ??= inside(node, place, after());
      return translateList(list, placeOfPart(node, holder, within));
    }),
  ];
}

/** The code takes over the comments of the jump that it replaces, whichever end of it survives. */
function standingFor(jump: Node, code: Node[]): Node[] {
  return code.map((node, index) =>
    index === 0 || (index === code.length - 1 && isNew(node))
      ? { ...node, anchor: anchorOf(jump) }
      : node,
  );
}

function translateLabel(node: NodeOf<'LabeledStatement'>, label: Label, place: Place): Node[] {
  const body = translateList(statementsOf(node.body), place);
  if (!jumpsTo(body, label)) return unwrapped(body);
  return [mapLists(node, () => body)];
}

function inside(node: Node, place: Place, after: Node[] | undefined): Place {
  const jumps = node.exit && after ? new Map(place.jumps).set(node.exit, after) : place.jumps;
  return { ...place, after, jumps };
}

function placeOfPart(node: Node, part: Node, place: Place): Place {
  if (loopUnder(node)) return { ...behindBarrier(place, 'constants'), after: undefined };
  if (node.type === 'WithStatement') return behindBarrier(place, 'constants');
  if (node.type === 'SwitchStatement') {
    // The cases share one scope, and each runs on into the next.
    const open = isClosed(node.cases.flatMap((arm) => arm.consequent))
      ? behindBarrier(place, 'constants')
      : place;
    return part === node.cases.at(-1) ? open : { ...open, after: undefined };
  }
  if (node.type !== 'TryStatement') return place;
  if (part === node.finalizer) return { ...place, after: undefined };
  if (node.finalizer) return behindBarrier(place, 'constants');
  if (part === node.block) return behindBarrier(place, 'variables');
  return hides(node.handler?.param) ? behindBarrier(place, 'constants') : place;
}
