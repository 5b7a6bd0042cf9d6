import { ArgumentError } from '../syntax/argument-error.ts';
import { assertArray, assertKeys } from '../rules/arguments.ts';
import type { Violation } from '../rules/checker.ts';
import { indexByType } from '../rules/matcher.ts';
import type { Node } from '../syntax/nodes.ts';
import { parse, type SourceFile } from '../syntax/parse.ts';
import { pathsIn } from '../syntax/paths.ts';
import { candidatesOf, chooserAmong, type FeatureSet } from './choose.ts';
import type { Use } from './disallowed.ts';
import type { Feature } from './feature.ts';
import { listingAmong, placeIn, uncoveredAt, type Needs } from './needs.ts';

type NodeId = Pick<Node, 'type' | 'start' | 'end'>;

/** Holds no node, or the violations of a whole class would keep all its trees in memory. */
interface Cause extends Pick<SourceFile, 'text' | 'filename' | 'packageType'> {
  uses: (NodeId & Pick<Use, 'constructs'>)[];
}

const CAUSE = Symbol('cause');

/**
 * The cause is hidden on the violation, so that its JSON stays as documented. A WeakMap would keep
 * each cause until a full garbage collection.
 */
export function rememberCause(violation: Violation, file: SourceFile, uses: readonly Use[]): void {
  const cause: Cause = {
    text: file.text,
    filename: file.filename,
    packageType: file.packageType,
    uses: uses.map(({ path: { node }, constructs }) => {
      return { type: node.type, start: node.start, end: node.end, constructs };
    }),
  };
  Reflect.defineProperty(violation, CAUSE, { value: cause });
}

/** The fewest features to add to a whitelist so that these violations of it go away. */
export function minimalFeaturesToResolve(
  violations: readonly Violation[],
  options: { from?: readonly Feature[] | undefined } = {},
): FeatureSet {
  assertArray(violations, "minimalFeaturesToResolve's first argument");
  assertKeys(options, ['from'], "minimalFeaturesToResolve's second argument");
  const candidates = candidatesOf(options.from);
  const listing = listingAmong(candidates);
  const matchedAt = matchesAmong(candidates);

  const needs: Needs = { choices: [], uncovered: [] };
  violations.forEach((violation, index) => {
    const cause = causeOf(violation, index);
    const place = placeIn(cause.filename, violation);
    let unmet: string | undefined;
    for (const use of cause.uses) {
      const matched = matchedAt(cause, use);
      for (const construct of use.constructs) {
        const anyOf = [...listing(construct), ...matched];
        if (anyOf.length === 0) unmet ??= construct;
        else needs.choices.push({ anyOf, place });
      }
    }
    if (unmet !== undefined) needs.uncovered.push(uncoveredAt(place, [unmet]));
  });
  return chooserAmong(candidates)([needs]);
}

function causeOf(violation: Violation, index: number): Cause {
  const cause = (violation as { [CAUSE]?: Cause } | null)?.[CAUSE];
  if (cause) return cause;
  throw new ArgumentError(
    `Violation ${index + 1} is not one that a whitelist's check returned. ` +
      "Features cannot resolve a blacklist's violations, and a copy does not know its cause.",
  );
}

/** Only matchers need the tree, so only a node that one of them could match costs a second parse. */
function matchesAmong(candidates: readonly Feature[]): (cause: Cause, node: NodeId) => string[] {
  const matchers = candidates.flatMap((candidate) => candidate.matchers);
  const matching = indexByType(candidates);
  const matches = new Map<string, string[]>();
  let current: Cause | undefined;
  return (cause, node) => {
    if (!matchers.some(({ types }) => types?.includes(node.type) ?? true)) return [];
    if (cause.text !== current?.text || cause.filename !== current.filename) {
      current = cause;
      matches.clear();
      for (const path of pathsIn(parse(cause.text, cause).program)) {
        const names = matching(path).map(({ name }) => name);
        if (names.length > 0) matches.set(keyOf(path.node), names);
      }
    }
    return matches.get(keyOf(node)) ?? [];
  };
}

function keyOf({ type, start, end }: NodeId): string {
  return `${type} ${start} ${end}`;
}
