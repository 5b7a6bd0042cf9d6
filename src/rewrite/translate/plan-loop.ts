import type { Loop } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { namesForHelper } from '../naming/helper-names.ts';
import { keepLoop, reportRewritten } from '../outcomes.ts';
import type { Obstacle } from '../remarks.ts';
import type { Helper } from '../tree/helper.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { declaredIn, isFunctionBoundary, isWrite, variablesIn } from '../tree/search.ts';
import { blocksCodeMotion } from '../tree/statements.ts';
import type { HelperDraft } from '../tree/types.ts';
import { createVariable, isPrivate, type Variable } from '../tree/variable.ts';
import { endingsFor, type Endings, type Rest } from './choose-ending.ts';
import { movedCode, type Ending } from './ending.ts';
import { exitsOf } from './exits-of.ts';
import { hoistVars } from './hoist-vars.ts';
import { iterationOf } from './iteration-of.ts';
import { repeatedCode, type Iteration } from './iteration.ts';
import type { ListContext } from './list-context.ts';
import { notesOn } from './notes.ts';
import { orderParameters } from './parameter-order.ts';
import type { Plan } from './plan.ts';

/** Plans a loop and reports on it. Gives nothing if the loop has to stay after all. */
export function planLoop(
  original: Loop,
  site: LoopSite,
  rest: Rest,
  context: ListContext,
): Plan | undefined {
  const { names, sites, analysis } = context.unit;
  const { source } = analysis;
  const plan = draft(original, site, rest, context);
  if ('code' in plan) {
    keepLoop(source, site, plan);
    return undefined;
  }
  for (const variable of plan.liveOnThrow) variable.keepsAssignments = true;
  for (const variable of [...plan.parameters, ...plan.locals, ...headVariables(plan)])
    variable.isRewritten = true;
  plan.helper.variable.name = names.claim(namesForHelper(site, sites, analysis));
  const threaded = plan.parameters.flatMap(({ binding }) => binding?.name ?? []);
  reportRewritten(source, site, threaded, notesOn(plan, context));
  return plan;
}

function draft(original: Loop, site: LoopSite, rest: Rest, context: ListContext): Plan | Obstacle {
  const { runtime, analysis } = context.unit;
  const unsuspendable = analysis.options.stackSafe && runtime.obstacleTo(runtime.suspend(), site);
  if (unsuspendable) return unsuspendable;
  const { variables: hoisted, statements } = hoistVars([original]);
  const loop = statements[0] as Loop;
  const iteration = iterationOf(loop, site, context.unit);
  if ('code' in iteration) return iteration;

  const around = context.liveness.around(original);
  const liveOnThrow = new Set([...context.liveOnThrow, ...around.onThrow]);
  const { counters } = iteration;
  const assigned = [...changedBy(loop, iteration), ...carriedBy(loop, site)];
  const changed = assigned.filter((variable) => isPrivate(variable) && !liveOnThrow.has(variable));
  const threaded = [...new Set([...counters, ...changed])];
  const liveAtHead = context.liveness.liveAtHead(original);
  const isCarried = (variable: Variable): boolean =>
    liveAtHead.has(variable) || variable.liveAtExit || !variable.binding || !isPrivate(variable);

  const parameters = orderParameters(threaded.filter(isCarried), loop, iteration, analysis);
  // Results are handed back in the order in which they were passed.
  const ordered = [...parameters, ...threaded.filter((each) => !isCarried(each))].filter((each) =>
    changed.includes(each),
  );
  const situation = {
    loop,
    site,
    iteration,
    rest,
    around,
    changed: analysis.isLesson ? ordered : changed,
  };
  const endings = endingsFor(situation, context);
  const isolated = needsIsolation(site, iteration, context);
  const planWith = (ending: Ending): Plan => ({
    loop,
    helper: createHelper(site, isolated),
    iteration,
    ending,
    hoisted: [...hoisted, ...(ending.kind === 'rest' ? ending.hoisted : [])],
    parameters,
    locals: threaded.filter((variable) => !isCarried(variable)),
    shared: assigned.filter((variable) => !threaded.includes(variable)),
    liveOnThrow,
    isolated,
  });
  return firstWithTypes(endings, planWith, context);
}

/** In TypeScript, the ending that reads best may be one for which no types can be written. */
function firstWithTypes(
  [ending, ...others]: Endings,
  planWith: (ending: Ending) => Plan,
  context: ListContext,
): Plan | Obstacle {
  const plan = planWith(ending);
  const types = context.unit.types?.typeHelper(helperDraftOf(plan, context));
  if (types && 'code' in types)
    return others[0] ? firstWithTypes([others[0]], planWith, context) : types;
  plan.helper.types = types;
  return plan;
}

function helperDraftOf(plan: Plan, { helper: outer, unit }: ListContext): HelperDraft {
  const { loop, iteration, ending } = plan;
  const code = { repeated: repeatedCode(loop, iteration), moved: movedCode(ending) };
  if (ending.kind === 'rest') return { ...plan, ...code, outer, exits: undefined };

  const { done, jumps, returnsIn } = exitsOf(plan, unit, () => []);
  const neverEnds = !ending.results && ending.returns.length + ending.jumps.length > 0;
  const exits = {
    written: ending.returns,
    returning: returnsIn(ending.returns),
    jumping: [...jumps.values()].flat(),
    ending: neverEnds ? [] : done,
  };
  return { ...plan, ...code, outer, exits };
}

/** The variables from outside that an iteration assigns, in the order of their declarations. */
function changedBy(loop: Loop, iteration: Iteration): Variable[] {
  const code = repeatedCode(loop, iteration);
  const own = declaredIn(code);
  const counted = variablesIn(iteration.update, isWrite);
  const rank = (variable: Variable): number =>
    counted.has(variable) ? -1 : (variable.binding?.declarations[0]?.identifier.start ?? 0);
  return [...variablesIn(code, isWrite, isFunctionBoundary)]
    .filter((variable) => !own.has(variable))
    .sort((a, b) => rank(a) - rank(b));
}

/** The site's own list is of the source's variables, which a helper around the loop may have copied. */
function carriedBy(loop: Loop, { carries }: LoopSite): Variable[] {
  if (carries.length === 0) return [];
  return [...variablesIn(loop)].filter(({ binding }) =>
    carries.some((each) => each.binding === binding),
  );
}

/** The variables that the head of a `for` declares. */
function headVariables({ iteration }: Pick<Plan, 'iteration'>): Variable[] {
  return iteration.setup
    .flatMap(boundIdentifiers)
    .flatMap(({ variable }) => (variable?.binding ? variable : []));
}

function needsIsolation(
  { owner }: LoopSite,
  iteration: Iteration,
  { unit, helper }: ListContext,
): boolean {
  const { scopes, isGlobalScript } = unit.analysis;
  const isSeen = scopes.scopeOf(owner)?.seenByEval || (owner.type === 'Program' && isGlobalScript);
  const mayClash = headVariables({ iteration }).some(({ hasFixedName }) => hasFixedName);
  return (!helper && isSeen) || mayClash || blocksCodeMotion(iteration.setup);
}

function createHelper(site: LoopSite, asConstant: boolean): Helper {
  const variable = createVariable('synthetic', ['loop'], { hasFixedName: true });
  variable.helper = { variable, site, flavour: site.flavour, asConstant };
  return variable.helper;
}
