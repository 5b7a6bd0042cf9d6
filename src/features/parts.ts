import { features } from './catalogue/index.ts';
import { PART_DEFINITIONS } from './catalogue/parts.ts';
import { phraseFor } from './constructs.ts';
import type { Feature } from './feature.ts';
import { formsOf, lists } from './forms.ts';

/** A piece of a built-in feature, such as `arithmetic/power`. It is a feature in its own right. */
export interface Part extends Feature {
  /** The name of the feature that it is a part of. */
  readonly whole: string;
}

/** These mean nothing alone, so they come with each part that they can stand in. */
const COMPANIONS: Record<string, RegExp> = {
  ReturnStatement: /Function/,
  BreakStatement: /While|Labeled/,
  ContinueStatement: /While/,
};

const BUILT_IN: readonly Feature[] = Object.values(features);

export const PARTS: readonly Part[] = BUILT_IN.flatMap((whole) =>
  Object.entries(PART_DEFINITIONS[whole.name] ?? {}).map(([name, [allows, example]]) => {
    const companions = Object.entries(COMPANIONS).flatMap(([companion, holder]) =>
      allows.some((construct) => holder.test(construct)) ? companion : [],
    );
    const isCommonJs = allows.length === 0;
    return Object.freeze<Part>({
      kind: 'feature',
      name: `${whole.name}/${name}`,
      whole: whole.name,
      description: isCommonJs ? '`require` and `module.exports`' : descriptionOf(allows),
      example,
      weight: 1,
      constructs: new Set([...allows, ...companions]),
      matchers: isCommonJs ? whole.matchers : [],
    });
  }),
);

/** The same thing on `this`, or in JSX, goes without saying. */
function descriptionOf(constructs: readonly string[]): string {
  return constructs
    .filter((construct) => !/:this|^JSX/.test(construct))
    .map(phraseFor)
    .join(', ');
}

export function partsOf({ name }: Pick<Feature, 'name'>): Part[] {
  return PARTS.filter(({ whole }) => whole === name);
}

export function isPart(feature: Feature): feature is Part {
  return 'whole' in feature;
}

/** Each feature that has parts, and that `divides` picks, is replaced by them. */
export function divided(
  all: readonly Feature[],
  divides: (feature: Feature) => boolean = () => true,
): Feature[] {
  return all.flatMap((feature) => {
    const parts = divides(feature) ? partsOf(feature) : [];
    return parts.length > 0 ? parts.map((part) => ({ ...part, weight: feature.weight })) : feature;
  });
}

/** What the features allow together, less what `excepted` is there for. */
export function without(allowed: readonly Feature[], excepted: readonly Feature[]): Feature {
  const forms = new Set(allowed.flatMap(({ constructs }) => [...constructs].flatMap(formsOf)));
  const allowsAll = ({ constructs }: Feature): boolean =>
    [...constructs].flatMap(formsOf).every((form) => forms.has(form));
  // Without `functions`, an arrow function may still have a default value.
  const kept = BUILT_IN.filter(
    (one) => allowsAll(one) && !excepted.some((other) => covers(other, one)),
  );
  const dropped = excepted.flatMap((feature) =>
    [...feature.constructs]
      .flatMap(formsOf)
      .filter((form) => !(form in COMPANIONS))
      .filter((form) => isPart(feature) || !kept.some(({ constructs }) => lists(constructs, form))),
  );
  return {
    kind: 'feature',
    name: 'allowed',
    description: 'what the course allows',
    example: undefined,
    weight: 1,
    constructs: new Set([...forms].filter((form) => !dropped.includes(form))),
    matchers: allowed
      .flatMap(({ matchers }) => matchers)
      .filter((matcher) => !excepted.some(({ matchers }) => matchers.includes(matcher))),
  };
}

function covers(wide: Feature, { constructs }: Feature): boolean {
  return [...constructs].every((construct) => wide.constructs.has(construct));
}
