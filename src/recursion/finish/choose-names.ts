import { scopesOf } from '../../syntax/analyse-scopes.ts';
import type { Node, Program } from '../../syntax/nodes.ts';
import type { Scope } from '../../syntax/scope.ts';
import type { Survey } from '../analyse/survey.ts';
import { isNew, transform, withFields } from '../tree/edit.ts';
import type { Variable } from '../tree/variable.ts';
import { candidateNames } from './candidate-names.ts';

/** Where a variable is declared, and the scopes that its mentions look through to get there. */
interface Reach {
  variable: Variable;
  home: Scope | undefined;
  through: Set<Scope>;
  mentions: number;
  inHelper: boolean;
}

/**
 * Names the variables so that every mention finds the one that it means. Those that the rewrite has
 * not touched keep their names; the others take the first of their candidates that is free.
 */
export function chooseNames(program: Program, survey: Survey): Node {
  const declared = new NamesByScope();
  const visible = new NamesByScope();
  const names = new Map<Variable, string>();

  for (const { variable, home, through, ...usage } of reachesIn(program).sort(
    (a, b) => rank(a) - rank(b) || b.mentions - a.mentions,
  )) {
    const isFree = (name: string): boolean =>
      !visible.has(home, name) && ![...through].some((scope) => declared.has(scope, name));
    let name = variable.name;
    if (!keepsName({ variable, ...usage })) {
      for (name of candidateNames(variable, survey.names)) if (isFree(name)) break;
    }
    names.set(variable, name);
    declared.add(home, name);
    for (const scope of through) visible.add(scope, name);
  }

  return transform(program, (node) => {
    const name = node.variable && names.get(node.variable);
    return node.type === 'Identifier' && name && name !== node.name
      ? withFields(node, { name })
      : undefined;
  });
}

function keepsName({ variable, inHelper }: Pick<Reach, 'variable' | 'inHelper'>): boolean {
  if (variable.pinned) return true;
  if (variable.role !== 'source' || inHelper) return false;
  return !variable.relieved || variable.binding?.kind === 'parameter';
}

function rank(reach: Reach): number {
  if (keepsName(reach)) return 0;
  if (reach.variable.role === 'parameter') return 1;
  return reach.variable.binding ? 2 : 3;
}

function reachesIn(program: Program): Reach[] {
  const scopes = scopesOf(program);
  const reaches = new Map<Variable, Reach>();
  const reachOf = (variable: Variable, home?: Scope): Reach => {
    let reach = reaches.get(variable);
    if (!reach) {
      const inHelper = home !== undefined && isNew(home.owner.node);
      reaches.set(
        variable,
        (reach = { variable, home, inHelper, through: new Set(home ? [home] : []), mentions: 0 }),
      );
    }
    return reach;
  };

  // Innermost first, because a sloppy block function is also listed in the function around it.
  for (const scope of scopes.all.toReversed()) {
    for (const { declarations } of scope.bindings.values()) {
      for (const { identifier } of declarations)
        if (identifier.variable) reachOf(identifier.variable, scope);
    }
  }
  for (const { identifier, scope } of scopes.references) {
    if (!identifier.variable) continue;
    const reach = reachOf(identifier.variable);
    reach.mentions++;
    for (let next: Scope | undefined = scope; next && !reach.through.has(next); next = next.parent)
      reach.through.add(next);
  }
  return [...reaches.values()].reverse();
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
