import { scopesOf } from '../../syntax/analyse-scopes.ts';
import type { Node, Program } from '../../syntax/nodes.ts';
import type { Scope } from '../../syntax/scope.ts';
import type { Survey } from '../analyse/survey.ts';
import { isNew, isUntouched, mapChildren, withFields } from '../tree/edit.ts';
import { findAll } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';
import { candidateNames } from './candidate-names.ts';

/** Where a variable is declared, and the scopes that its mentions look through to get there. */
interface Reach {
  variable: Variable;
  home: Scope | undefined;
  through: Set<Scope>;
  reads: number;
  /** Whether it is an argument of a helper's first call. */
  startsLoop?: boolean;
}

/**
 * Names the variables so that every mention finds the one that it means. Those that the rewrite has
 * not touched keep their names; the others take the first of their candidates that is free.
 */
export function chooseNames(program: Program, survey: Survey): Program {
  const declared = new NamesByScope();
  const visible = new NamesByScope();
  const names = new Map<Variable, string>();
  const numbering = new Map<Scope | undefined, Map<string, number>>();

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
      for (name of candidateNames(variable, survey.names, numbers))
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
  if (variable.pinned || !home) return true;
  if (variable.role !== 'source' || home !== home.owner || isNew(home.node)) return false;
  return !variable.relieved || variable.binding?.kind === 'parameter';
}

function rank(reach: Reach): number {
  if (keepsName(reach)) return 0;
  const { variable, home } = reach;
  if (variable.role === 'parameter') return 1;
  if (variable.role === 'source' && !variable.relieved && home && !isNew(home.owner.node)) return 2;
  // The student's name goes to a loop's result rather than to the value that only starts it.
  return variable.binding && !(reach.startsLoop && reach.reads === 1) ? 3 : 4;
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

function reachesIn(program: Program): Reach[] {
  const scopes = scopesOf(program);
  const reaches = new Map<Variable, Reach>();
  function mention({ variable, access }: Node, scope: Scope, home?: Scope): void {
    if (!variable) return;
    const reach = reaches.get(variable) ?? {
      variable,
      home,
      through: new Set(home && [home]),
      reads: 0,
    };
    reaches.set(variable, reach);
    if (access === 'read') reach.reads++;
    for (
      let next: Scope | undefined = scope;
      next && !reach.through.has(next);
      next = next.parent
    ) {
      reach.through.add(next);
    }
  }

  // Innermost first, because a sloppy block function is also listed in the function around it.
  for (const home of scopes.all.toReversed()) {
    for (const { declarations } of home.bindings.values()) {
      for (const { identifier, scope } of declarations)
        mention(identifier, scope, sharedScope(home));
    }
  }
  for (const { identifier, scope } of scopes.references) mention(identifier, scope);
  for (const call of findAll(program, (node) => node.type === 'CallExpression', isUntouched)) {
    for (const { variable } of call.call === 'entry' ? call.arguments : []) {
      const reach = variable && reaches.get(variable);
      if (reach) reach.startsLoop = true;
    }
  }
  return [...reaches.values()].reverse();
}

/** The block of a `catch` may not declare the name of its parameter again. */
function sharedScope(scope: Scope): Scope {
  const { parent, node } = scope;
  return parent?.node.type === 'CatchClause' && parent.node.body === node ? parent : scope;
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
