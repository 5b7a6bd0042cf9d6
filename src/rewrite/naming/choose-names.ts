import type { Node, Root } from '../../syntax/nodes.ts';
import type { Scope } from '../../analysis/scope.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { isNew, mapChildren, withFields } from '../tree/edit.ts';
import { variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { candidateNames } from './candidate-names.ts';
import { reachesIn, type Reach } from './reaches.ts';

/**
 * Names the variables so that every mention finds the one that it means. Those that the rewrite has
 * not touched keep their names; the others take the first of their candidates that is free.
 */
export function chooseNames(program: Root, analysis: FileAnalysis): Root {
  const declared = new NamesByScope();
  const visible = new NamesByScope();
  const names = new Map<Variable, string>();
  const numbering = new Map<Scope | undefined, Map<string, number>>();

  const namesInUse = namesInUseFinder(analysis);
  const reaches = reachesIn(program).sort(
    (a, b) => rank(a) - rank(b) || generationOf(a) - generationOf(b),
  );
  for (const reach of reaches) {
    const { variable, home, through } = reach;
    const isFree = (name: string): boolean =>
      !visible.has(home, name) && ![...through].some((scope) => declared.has(scope, name));
    let name = variable.name;
    if (!keepsName(reach)) {
      const earlier = recentVersionsOf(variable).map((each) => names.get(each));
      const numbers = numbering.get(home?.owner) ?? new Map<string, number>();
      numbering.set(home?.owner, numbers);
      const context = {
        nameOf: (each: Variable) => names.get(each),
        inUse: namesInUse(home),
        onlyStartsLoop: reach.startsLoop === true && reach.reads <= 2 && !reach.isInPattern,
        isCounterFree: !isDeclaredAround(home, 'i'),
        lastNumbers: numbers,
      };
      for (name of candidateNames(variable, context))
        if (isFree(name) && !earlier.includes(name)) break;
    }
    names.set(variable, name);
    declared.add(home, name);
    for (const scope of through) visible.add(scope, name);
  }

  // An identifier has parts of its own: its type may say `typeof` another variable.
  function rename(original: Node): Node {
    const node = mapChildren(original, rename);
    const name = node.variable && names.get(node.variable);
    return node.type === 'Identifier' && name && name !== node.name
      ? withFields(node, { name })
      : node;
  }
  return mapChildren(program, rename);
}

/** A variable of a block can lose its name even if untouched: other code may have moved in. */
function keepsName({ variable, home }: Reach): boolean {
  if (variable.hasFixedName || !home) return true;
  if (variable.role !== 'source' || home !== home.owner || isNew(home.node)) return false;
  return !variable.isRewritten || variable.binding?.kind === 'parameter';
}

function rank(reach: Reach): number {
  if (keepsName(reach)) return 0;
  const { variable, home } = reach;
  // To rename a part of the student's pattern would take `{ index: initialIndex }`.
  if (variable.role === 'source' && reach.isInPattern && reach.startsLoop) return 0.5;
  // A loop that is left alone keeps its text.
  if (variable.role === 'source' && variable.keepsAssignments) return 0.5;
  if (variable.role === 'parameter') return 1;
  if (variable.role === 'source' && !variable.isRewritten && home && !isNew(home.owner.node))
    return 2;
  // The student's name goes to a loop's result rather than to the value that only starts it.
  return variable.binding && !(reach.startsLoop && reach.reads === 1) ? 3 : 4;
}

/** Whether one of the student's variables has the name, in a scope or around it. */
function isDeclaredAround(scope: Scope | undefined, name: string): boolean {
  const declarations = scope?.bindings.get(name)?.declarations ?? [];
  return (
    declarations.some(({ identifier }) => identifier.variable?.binding) ||
    (!!scope && isDeclaredAround(scope.parent, name))
  );
}

function generationOf({ variable }: Reach): number {
  return variable.lineage?.generation ?? 0;
}

/** The last few variables that a version follows on from. To hide one of them would confuse. */
function recentVersionsOf({ previous, role }: Variable, count = 5): Variable[] {
  return previous && role === 'version' && count > 0
    ? [previous, ...recentVersionsOf(previous, count - 1)]
    : [];
}

/** The names that a reader meets in the student's function around a scope. */
function namesInUseFinder(
  analysis: FileAnalysis,
): (scope: Scope | undefined) => ReadonlySet<string> {
  const known = new Map<Node, ReadonlySet<string>>();
  return (scope) => {
    let owner = scope?.owner;
    while (owner?.parent && isNew(owner.node)) owner = owner.parent.owner;
    if (!owner?.parent || analysis.hasDynamicScope) return analysis.names;
    const original = owner.node.copyOf?.node ?? owner.node;
    let names = known.get(original);
    if (!names)
      known.set(original, (names = new Set([...variablesIn(original)].map(({ name }) => name))));
    return names;
  };
}

class NamesByScope {
  private readonly names = new Map<Scope | undefined, Set<string>>();

  has(scope: Scope | undefined, name: string): boolean {
    return this.names.get(scope)?.has(name) ?? false;
  }

  add(scope: Scope | undefined, name: string): void {
    this.names.set(scope, (this.names.get(scope) ?? new Set<string>()).add(name));
  }
}
