import type { Node } from '../../syntax/nodes.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { namesForParameter } from '../naming/variable-names.ts';
import { joinWords } from '../naming/words.ts';
import {
  block,
  call,
  declare,
  helperDeclaration,
  labelled,
  literal,
  make,
  member,
  not,
  read,
  returns,
  thunk,
  when,
} from '../tree/build.ts';
import { replaceVariables } from '../tree/edit.ts';
import { retarget } from '../tree/flow.ts';
import { BOOLEAN } from '../tree/kinds.ts';
import type { Flavour, Label } from '../tree/loop-site.ts';
import { findAll, variablesIn } from '../tree/search.ts';
import { asBody, statementsOf, unwrapped } from '../tree/statements.ts';
import { copyVariable, createVariable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { exitsOf } from './exits-of.ts';
import type { Exits } from './exits.ts';
import { declareHoisted } from './hoist-vars.ts';
import type { Plan } from './plan.ts';

export interface Surroundings {
  anchor: number | undefined;
  /** Translates the loops and jumps in the helper's body. */
  translateBody: (body: Node[]) => Node[];
  /** Translates a jump that the helper's caller makes on the loop's behalf. */
  translateJump: (jump: Node) => Node[];
}

/**
 * The general form, of which every later step is a simplification:
 *
 *     setup
 *     function loop(parameters) {
 *       done: {
 *         if (test) {
 *           next: { body }
 *           update
 *           return loop(parameters);
 *         }
 *       }
 *       ending
 *     }
 *     loop(parameters)
 */
export function buildLoop(plan: Plan, unit: Unit, surroundings: Surroundings): Node[] {
  const { helper, iteration, parameters, locals } = plan;
  const exits = exitsOf(plan, unit, surroundings.translateJump);
  const first = updatesAtTop(plan) ? firstIterationFlag() : undefined;

  const standIns = [...(helper.types?.copies ?? [])];
  const copies = new Map([
    ...standIns,
    ...parameters.map((variable) => [variable, parameterFor(variable, plan)] as const),
    ...locals.map(
      (variable) => [variable, { ...copyVariable(variable, 'source'), isRewritten: true }] as const,
    ),
  ]);
  const own = (variable: Variable): Variable => copies.get(variable) ?? variable;
  const body = [
    ...locals.map((local) => declare('let', local)),
    ...generalBody(plan, exits, first, unit),
  ].map((node) => replaceVariables(node, copies));
  const declared = helperDeclaration(
    helper,
    [...parameters.map(own), ...(first ? [first] : [])],
    surroundings.translateBody(body),
  );

  const code = [
    // The loop's comments go above an array or iterator that is set up for it.
    ...iteration.setup.map((node) =>
      'right' in plan.loop ? { ...node, anchor: surroundings.anchor } : node,
    ),
    ...standIns.map(([variable, copy]) => declare('const', copy, read(variable))),
    { ...declared, anchor: surroundings.anchor },
    ...exits.receive(firstCall(plan, first ? [literal(true)] : [])),
  ];
  return [
    ...plan.hoisted.map(declareHoisted),
    ...(plan.isolated ? [block(code, surroundings.anchor)] : code),
  ];
}

function parameterFor(variable: Variable, { parameters, helper }: Plan): Variable {
  const copy = copyVariable(variable, 'parameter');
  return variable.binding
    ? { ...copy, otherNames: namesForParameter(variable, parameters, helper.site) }
    : copy;
}

function generalBody(
  plan: Plan,
  exits: Exits,
  first: Variable | undefined,
  { names }: Unit,
): Node[] {
  const { loop, iteration, helper } = plan;
  const { prelude, test, testsLast, bind, update } = iteration;
  const labels = new Map<Label, Label>();
  const standIn = (target: Label, name: string): Label => {
    const label = { ...target, name: names.label(name), generated: true };
    labels.set(target, label);
    return label;
  };
  const done = standIn(helper.site.exit, 'done');
  const next = standIn(helper.site.next, 'next');
  const escapes = [...exits.jumps].map(([target, code], index) => ({
    label: standIn(target, escapeName(target, index)),
    code,
  }));

  const body = exits.returnsIn(statementsOf(loop.body));
  const round = labelled(next, bind.length > 0 ? [...bind, ...unwrapped(body)] : body);
  const again = first ? [recur(plan, plan.parameters.map(read), literal(false))] : advance(plan);
  const start = first ? [when(not(read(first)), block(update))] : prelude;
  let iterate = [round, ...again];
  if (test) {
    const goOn = { ...when(test, testsLast ? asBody(again) : block(iterate)), testsLoop: true };
    iterate = testsLast ? [round, goOn] : [goOn];
  }

  return escapes
    .reduce(
      (inner, { label, code }) => [labelled(label, inner), ...code],
      [labelled(done, [...start, ...iterate]), ...exits.done],
    )
    .map((node) => retarget(node, labels));
}

function escapeName(target: Label, index: number): string {
  const [keyword = '', label = 'outer'] = target.wording.split(' ');
  return joinWords(keyword, label) + (index > 0 ? String(index + 1) : '');
}

/** The update works on the next iteration's counters: closures keep seeing this iteration's. */
function advance(plan: Plan): Node[] {
  const { counters, update } = plan.iteration;
  const updated = variablesIn(update);
  const fresh = new Map(
    counters
      .filter(
        (counter) => counter.captured && updated.has(counter) && plan.parameters.includes(counter),
      )
      .map((counter) => [counter, nextIterationOf(counter)]),
  );
  return [
    ...[...fresh].map(([counter, copy]) => declare('let', copy, read(counter))),
    ...[...update, recur(plan, plan.parameters.map(read))].map((node) =>
      replaceVariables(node, fresh),
    ),
  ];
}

function nextIterationOf(counter: Variable): Variable {
  const unseen = counter.escapes?.code === 'shared-with-closure';
  const copy = copyVariable(counter, 'version');
  return {
    ...copy,
    captured: false,
    isRewritten: true,
    escapes: unseen ? undefined : copy.escapes,
  };
}

/**
 * A closure in the update captures the next iteration's variable:
 *
 *     for (let i = 0; i < n; saved.push(() => i), i++) …
 *
 * Only a parameter can be that variable, so the update moves to the top of the helper, behind a
 * flag. The same goes for a counter that must keep its name, and so cannot have a copy beside it.
 */
function updatesAtTop({ iteration: { counters, update } }: Plan): boolean {
  const captured = variablesIn(
    findAll(update, (node) => isFunction(node) || node.type === 'ClassBody'),
  );
  return counters.some(
    (counter) =>
      captured.has(counter) ||
      (counter.hasFixedName && counter.captured && variablesIn(update).has(counter)),
  );
}

function firstIterationFlag(): Variable {
  return createVariable('synthetic', ['isFirst'], {
    kinds: BOOLEAN,
    annotation: make('TSBooleanKeyword', {}),
  });
}

function recur({ helper }: Plan, args: Node[], ...more: Node[]): Node {
  const again = call(read(helper.variable), [...args, ...more], { call: 'tail' });
  return returns(helper.flavour.generator ? waitFor(again, helper.flavour) : again);
}

function firstCall({ helper, parameters, iteration, ending }: Plan, more: Node[]): Node {
  const inTail = ending.kind === 'rest' && ending.inTail;
  const start = call(read(helper.variable), [...parameters.map(read), ...more], {
    call: inTail ? 'tail' : 'entry',
  });
  const whole = iteration.closes
    ? call(member(read(iteration.closes), 'closeAfter'), [thunk(start)])
    : start;
  return waitFor(whole, helper.flavour);
}

function waitFor(argument: Node, { async, generator }: Flavour): Node {
  if (generator) return make('YieldExpression', { argument, delegate: true });
  return async ? make('AwaitExpression', { argument }) : argument;
}
