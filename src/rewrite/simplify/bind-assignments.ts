import type { Node } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import { namesForVersion } from '../naming/variable-names.ts';
import { anchorOf, declaration } from '../tree/build.ts';
import { isNew, replaceVariables, transform, withFields } from '../tree/edit.ts';
import { completesNormally, escapingJumps } from '../tree/flow.ts';
import { isHelper } from '../tree/helper.ts';
import { Liveness } from '../tree/liveness.ts';
import { contains, variablesIn } from '../tree/search.ts';
import { mapHelperBody, mapLists } from '../tree/statements.ts';
import { copyVariable, isSplittable, type Variable } from '../tree/variable.ts';

interface Context {
  liveness: Liveness;
  /** Outside helpers, the student's own assignments are left alone, unless `takesAll` is set. */
  inHelper: boolean;
  /** Set by the lesson style, which also converts the assignments outside helpers. */
  takesAll: boolean;
  /** The latest version of each variable that has one. */
  versions: Map<Variable, Variable>;
}

/**
 * Turns `x = value; rest` into `let nextX = value; rest`, with the rest using the new variable. That
 * is exact wherever nothing reads `x` after the list has been left.
 */
export function bindAssignments(body: Node[]): Node[] {
  return bindBody(body, false);
}

export function bindOuterAssignments(body: Node[]): Node[] {
  return bindBody(body, true);
}

function bindBody(body: Node[], takesAll: boolean): Node[] {
  return bindList(body, {
    liveness: new Liveness(body),
    inHelper: false,
    takesAll,
    versions: new Map(),
  });
}

function bindList(list: Node[], context: Context): Node[] {
  const { versions } = context;
  const replaced = new Map<Variable, Variable | undefined>();
  let neededUntil: Map<Variable, number> | undefined;

  const bound = list.map((node, index) => {
    const assignment =
      context.inHelper || context.takesAll || isNew(node) ? bindable(node) : undefined;
    if (!assignment) return bindInside(node, context);
    const lastExits = (neededUntil ??= lastExitsNeeding(list, context.liveness));
    if (assignment.targets.some((target) => (lastExits.get(target) ?? -1) > index))
      return bindInside(node, context);

    const value = replaceVariables(assignment.value, versions);
    const pattern = transform(replaceVariables(assignment.pattern, versions), (part) => {
      const previous = part.access === 'write' ? part.variable : undefined;
      if (!previous) return undefined;
      previous.isRewritten = true;
      return withFields(part, {
        variable: versionAfter(previous, value, context),
        access: 'declare',
      });
    });
    for (const [position, { variable }] of boundIdentifiers(pattern).entries()) {
      const target = assignment.targets[position];
      if (!target || !variable) continue;
      if (!replaced.has(target)) replaced.set(target, versions.get(target));
      versions.set(target, variable);
    }
    return declaration('let', pattern, value, anchorOf(node));
  });

  for (const [variable, outer] of replaced) {
    if (outer) versions.set(variable, outer);
    else versions.delete(variable);
  }
  return bound;
}

function versionAfter(previous: Variable, value: Node, { inHelper }: Context): Variable {
  return {
    ...copyVariable(previous, 'version'),
    isRewritten: true,
    otherNames: namesForVersion(previous.binding?.name ?? previous.name, value, inHelper),
  };
}

function bindInside(node: Node, context: Context): Node {
  const bound = isHelper(node)
    ? mapHelperBody(node, (body) =>
        bindList(body, { ...context, liveness: new Liveness(body), inHelper: true }),
      )
    : mapLists(node, (list) => bindList(list, context));
  return replaceVariables(bound, context.versions);
}

/** `x = …` or `[x, y] = …`, where the left side is nothing but distinct variables and defaults. */
function bindable(node: Node): { pattern: Node; value: Node; targets: Variable[] } | undefined {
  const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
  if (expression?.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  const { left: pattern, right: value } = expression;
  const names = boundIdentifiers(pattern);
  const targets = [...new Set(names.map(({ variable }) => variable).filter(isSplittable))];
  if (targets.length === 0 || targets.length < names.length) return undefined;

  const others = variablesIn(pattern, (part) => !names.some((name) => name === part));
  const isPlain = !contains(
    pattern,
    (part) =>
      part.type === 'MemberExpression' ||
      part.type.startsWith('TS') ||
      (part.access !== undefined && part.access !== 'read' && !names.some((name) => name === part)),
  );
  return isPlain && !targets.some((target) => others.has(target))
    ? { pattern, value, targets }
    : undefined;
}

/** For each variable that is needed outside the list: the last statement from which it may be. */
function lastExitsNeeding(list: Node[], liveness: Liveness): Map<Variable, number> {
  const lastExits = new Map<Variable, number>();
  for (const [index, node] of list.entries()) {
    const { jumps, liveOut, onThrow } = liveness.around(node);
    for (const target of escapingJumps([node]).keys()) {
      for (const variable of jumps.get(target) ?? []) lastExits.set(variable, index);
    }
    if (index < list.length - 1) continue;
    for (const variable of [...onThrow, ...(completesNormally(list) ? liveOut : [])])
      lastExits.set(variable, Infinity);
  }
  return lastExits;
}
