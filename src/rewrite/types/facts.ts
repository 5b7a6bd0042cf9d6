import type { Node } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import type { Helper } from '../tree/helper.ts';
import type { Variable } from '../tree/variable.ts';

/**
 * Why TypeScript takes a reference to have a narrower type than it was declared with.
 *
 * - `non-null`: a test has ruled out `null` and `undefined`
 * - `refined`: some other test has been made of it, or of one of its properties
 * - `assigned`: it was given `value`
 * - `declared`: it was declared with `value` and no annotation, so it has that value's own type
 * - `lost`: it was narrowed, but TypeScript forgets that inside `helper`
 */
export type Reason =
  | { why: 'non-null' }
  | { why: 'lost'; helper: Helper }
  | { why: 'refined'; test: 'type' | 'value' | 'property' | 'done'; nonNull: boolean }
  | { why: 'assigned' | 'declared'; value: Node };

/** One reason for each control-flow path that leads to a point. */
export interface Fact {
  reasons: readonly Reason[];
  /** The helpers that have been entered since, outermost first. */
  through: readonly Helper[];
}

/** By the key of a reference. A `Flow` is undefined at a point that is never reached. */
export type Facts = ReadonlyMap<string, Fact>;
export type Flow = Facts | undefined;

export const NON_NULL: Reason = { why: 'non-null' };

const numbers = new WeakMap<Variable, number>();
let count = 0;

export function keyOfVariable(variable: Variable): string {
  if (!numbers.has(variable)) numbers.set(variable, count++);
  return `<${numbers.get(variable)}>`;
}

/** Equal for the references that TypeScript narrows together, such as `this.root.left`. */
export function keyOfReference(node: Node): string | undefined {
  switch (node.type) {
    case 'Identifier':
      return node.variable && keyOfVariable(node.variable);
    case 'ThisExpression':
      return '<this>';
    case 'TSNonNullExpression':
    case 'ChainExpression':
      return keyOfReference(node.expression);
    case 'MemberExpression': {
      const { variable } = node.property;
      const isStable = variable && (!variable.mutable || variable.role !== 'source');
      const last = isStable ? keyOfVariable(variable) : staticName(node.property, node.computed);
      const first = last === undefined ? undefined : keyOfReference(node.object);
      return first && `${first}.${last}`;
    }
    default:
      return undefined;
  }
}

export function withReason(facts: Facts, key: string | undefined, reason: Reason): Facts {
  return key ? new Map(facts).set(key, { reasons: [reason], through: [] }) : facts;
}

/** An assignment ends what was known of its target, and of everything reached through that. */
export function forget(facts: Facts, key: string): Facts {
  return new Map([...facts].filter(([other]) => other !== key && !other.startsWith(`${key}.`)));
}

export function joinFact(a: Fact | undefined, b: Fact | undefined): Fact | undefined {
  if (a === b || !a || !b) return a && b;
  const added = b.reasons.filter((reason) => !a.reasons.some((own) => isSame(own, reason)));
  const through = [...new Set([...a.through, ...b.through])];
  const isNoNews = added.length === 0 && through.length === a.through.length;
  return isNoNews ? a : { reasons: [...a.reasons, ...added], through };
}

/** Merges the facts of paths that meet. The two outcomes of a test add up to those `before` it. */
export function join(flows: readonly Flow[], before?: Facts): Flow {
  const [first, ...others] = flows.filter((flow) => flow !== undefined);
  if (!first || others.length === 0) return first;
  const joined = new Map<string, Fact>();
  for (const [key, own] of first) {
    const fact = others.reduce<Fact | undefined>((all, flow) => joinFact(all, flow.get(key)), own);
    const cancels =
      before &&
      fact?.reasons.some(({ why }) => why === 'refined') &&
      fact.reasons.every((reason) => !('value' in reason));
    const kept = cancels ? before.get(key) : fact;
    if (kept) joined.set(key, kept);
  }
  return joined;
}

function isSame(a: Reason, b: Reason): boolean {
  if ('value' in a) return 'value' in b && a.value === b.value;
  return a.why === 'refined' && b.why === 'refined'
    ? a.test === b.test && a.nonNull === b.nonNull
    : a.why === b.why;
}
