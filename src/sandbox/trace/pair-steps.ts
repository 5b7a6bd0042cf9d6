import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { isAssignment } from '../../analysis/scope.ts';
import type { HelperReport } from '../../rewrite/reporter.ts';
import type { Loop } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { isLoop } from '../../syntax/shapes.ts';
import { contains } from '../../syntax/spans.ts';
import { MOST_NOTES, named, type NamedValue } from './recording.ts';
import { runProbed, type CallRun } from './run-call.ts';
import { loopProbes, type WatchedLoop } from './turn-probes.ts';

export interface StepSide {
  /** The line of the loop's head, or of the helper's. */
  line: number;
  /** The lines that run from here until the next step. */
  lines: number[];
  values: NamedValue[];
}

/** A turn of a loop, and the call of its helper that does the same work. */
export interface Step {
  /** Counts from 1 each time that the loop starts. */
  turn: number;
  /** Whether the loop only finds that it is over, as the helper reaches its base case. */
  isLast: boolean;
  loop: StepSide;
  call: StepSide & { helper: string };
}

/** The nth turn of each loop goes with the nth call of its helper. Empty if they do not add up. */
export async function pairSteps(
  original: CallRun,
  helperRun: CallRun,
  helpers: readonly HelperReport[],
): Promise<Step[]> {
  if (helperRun.recording.turns.length === 0) return [];
  const { file } = original.trial;
  const loops = [...pathsOf(file.program).keys()].filter(isLoop).flatMap((node) => {
    const { line, column } = file.positionAt(node.start);
    const own = helpers.filter(({ loop }) => loop.line === line && loop.column === column);
    return own.length > 0 ? [{ ...watch(node, own, file), line, own }] : [];
  });
  const loopRun = await runProbed(original, loopProbes(loops));
  if (!loopRun) return [];
  const haveEnded = loopRun.identity !== undefined && helperRun.identity !== undefined;
  if (haveEnded && loopRun.totals?.turns !== helperRun.totals?.turns) return [];

  const turns = loops.map((_, index) =>
    loopRun.recording.turns.filter(({ site }) => site === index),
  );
  const steps: Step[] = [];
  for (const call of helperRun.recording.turns) {
    const helper = helpers[call.site];
    const site = loops.findIndex(({ own }) => helper && own.includes(helper));
    const [loop, turn] = [loops[site], turns[site]?.shift()];
    // The helper went on where the loop had ended, unless the notes only ran out.
    if (!helper || !loop || !turn) return loopRun.recording.turns.length < MOST_NOTES ? [] : steps;
    const { name, line, parameters } = helper;
    const placeOf = (variable: NamedValue): number =>
      [...parameters, variable.name].indexOf(variable.name);
    const values = named(loop.variables, turn.values).sort((a, b) => placeOf(a) - placeOf(b));
    steps.push({
      turn: turn.number,
      isLast: turn.isLast,
      loop: { line: loop.line, lines: turn.lines, values },
      call: { helper: name, line, lines: call.lines, values: named(parameters, call.values) },
    });
  }
  return steps;
}

/** The variables that last from turn to turn, if the loop sets them or its helper takes them. */
function watch(node: Loop, helpers: readonly HelperReport[], file: SourceFile): WatchedLoop {
  const parameters = helpers.flatMap((helper) => helper.parameters);
  const outer = new Set<string>();
  const ofHead = new Set<string>();
  for (const reference of scopesOf(file.program).references) {
    const { identifier, binding } = reference;
    if (!contains(node, identifier) || (binding && contains(node.body, binding.scope.node)))
      continue;
    if (binding?.scope.node === node) ofHead.add(identifier.name);
    else if (binding && contains(node, binding.scope.node) && binding.scope.parent) continue;
    else if (isAssignment(reference) || parameters.includes(identifier.name))
      outer.add(identifier.name);
  }
  return { node, variables: [...new Set([...outer, ...ofHead])], outerVariables: [...outer] };
}
