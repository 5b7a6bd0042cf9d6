import type { Node, Root } from '../../syntax/nodes.ts';
import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { Scope } from '../../analysis/scope.ts';
import { isNew, isUntouched } from '../tree/edit.ts';
import { findAll } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';

/** Where a variable is declared, and the scopes between there and its mentions. */
export interface Reach {
  variable: Variable;
  home: Scope | undefined;
  through: Set<Scope>;
  reads: number;
  /** Whether it is an argument of a helper's first call. */
  startsLoop?: boolean;
  isInPattern?: boolean;
  /** Whether it holds what a loop gave. */
  isResult?: boolean;
}

export function reachesIn(program: Root): Reach[] {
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
      for (const { identifier, scope, node } of declarations) {
        mention(identifier, scope, sharedScope(home));
        const reach = identifier.variable && reaches.get(identifier.variable);
        if (!reach || node.type !== 'VariableDeclarator') continue;
        reach.isInPattern = node.id !== identifier;
        reach.isResult = node.init?.call === 'entry';
      }
    }
  }
  for (const { identifier, scope } of scopes.references) mention(identifier, scope);
  for (const call of findAll(program, (node) => node.type === 'CallExpression', isUntouched)) {
    for (const { variable } of call.call === 'entry' ? call.arguments : []) {
      const reach = variable && reaches.get(variable);
      if (reach) reach.startsLoop = !reach.isResult;
    }
  }
  for (const reach of reaches.values())
    if (reach.variable.role === 'parameter') forbidShadowing(reach, reaches);
  return [...reaches.values()].reverse();
}

/**
 * Makes a helper's parameter differ from the parameters of the functions around it, and from the
 * variable that starts it, by having those be visible where it is declared.
 */
function forbidShadowing({ variable, home }: Reach, reaches: ReadonlyMap<Variable, Reach>): void {
  for (let scope = home?.parent; home && scope; scope = scope.parent) {
    for (const { declarations, kind } of scope.bindings.values()) {
      for (const { identifier } of declarations) {
        const outer = identifier.variable && reaches.get(identifier.variable);
        const startsIt =
          outer?.startsLoop && variable.binding && outer.variable.binding === variable.binding;
        if (kind === 'parameter' || startsIt) outer?.through.add(home);
      }
    }
    if (scope === scope.owner && !isNew(scope.node)) return;
  }
}

/** The block of a `catch` may not declare the name of its parameter again. */
function sharedScope(scope: Scope): Scope {
  const { parent, node } = scope;
  return parent?.node.type === 'CatchClause' && parent.node.body === node ? parent : scope;
}
