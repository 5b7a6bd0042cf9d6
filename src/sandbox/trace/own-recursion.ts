import { pathsOf } from '../../analysis/path-index.ts';
import type { FunctionNode, Node, Root } from '../../syntax/nodes.ts';
import { ancestorsOf, type Path } from '../../syntax/paths.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { parametersOf } from '../tests/program/step-probes.ts';
import { callProbes, type FunctionSite } from './call-probes.ts';
import { named, type CallNote, type NamedValue } from './recording.ts';
import { runProbed, type CallRun } from './run-call.ts';

export interface OwnCall {
  name: string;
  arguments: NamedValue[];
  /** The index of the call that made it. */
  caller: number | undefined;
  /** Whether that call had nothing left to do after this one. */
  isTail: boolean;
  /** Undefined if the run was stopped first. */
  result: CallNote['result'];
}

export interface OwnRecursion {
  /** The first 200 calls of the functions that came to call themselves, in order. */
  calls: OwnCall[];
  /** The number of calls, and the most that were open at once. Undefined if it was stopped. */
  totals: { calls: number; depth: number } | undefined;
  /** Whether some call had to wait for a recursive one. If not, each was a tail call. */
  grows: boolean;
}

/** One run finds the recursive functions, however they reach each other. A second notes their calls. */
export async function ownRecursion(plain: CallRun): Promise<OwnRecursion | undefined> {
  const sites = functionSites(plain.trial.file.program);
  if (sites.length === 0) return undefined;
  const survey = await runProbed(plain, callProbes(sites, new Set()));
  const recursive = [...(survey?.recording.recursive ?? [])];
  if (recursive.length === 0) return undefined;

  // In `children.map((child) => size(child))`, the callback would only double the tree.
  const withNames = recursive.filter((index) => sites[index]?.name !== undefined);
  const shown = new Set(withNames.length > 0 ? withNames : recursive);
  const run = await runProbed(plain, callProbes(sites, shown));
  if (!run) return undefined;
  const calls = run.recording.calls.map(({ site, values, caller, isTail, result }) => {
    const { name = 'anonymous', parameters = [] } = sites[site] ?? {};
    return { name, arguments: named(parameters, values), caller, isTail, result };
  });
  const totals = run.identity === undefined ? undefined : run.totals;
  return {
    calls,
    totals: totals && { calls: totals.calls, depth: totals.depth },
    grows: run.recording.grows,
  };
}

function functionSites(program: Root): FunctionSite[] {
  const paths = [...pathsOf(program).values()];
  const usersOfThis = new Set(
    paths.filter(({ node }) => node.type === 'ThisExpression').map(owner),
  );
  return paths.flatMap(({ node, parent }) => {
    if (!isFunction(node)) return [];
    const holder = parent?.node;
    // A constructor may not have its `this` yet.
    const isConstructor = holder?.type === 'MethodDefinition' && holder.kind === 'constructor';
    const self = usersOfThis.has(node) && !isConstructor ? ['this'] : [];
    return [{ node, name: nameOf(node, holder), parameters: [...self, ...parametersOf(node)] }];
  });
}

function owner(path: Path): Node | undefined {
  return ancestorsOf(path).find(
    (node) => isFunction(node) && node.type !== 'ArrowFunctionExpression',
  );
}

function nameOf(fn: FunctionNode, holder: Node | undefined): string | undefined {
  if (holder && 'key' in holder && 'computed' in holder)
    return staticName(holder.key, holder.computed);
  if ('id' in fn && fn.id) return staticName(fn.id, false);
  if (holder?.type === 'VariableDeclarator') return staticName(holder.id, false);
  if (holder?.type !== 'AssignmentExpression') return undefined;
  const { left } = holder;
  return left.type === 'MemberExpression'
    ? staticName(left.property, left.computed)
    : staticName(left, false);
}
