import { regionOf } from '../../../analysis/region.ts';
import { ArgumentError } from '../../../syntax/argument-error.ts';
import type { Origin } from '../tree/origin.ts';
import type { Inspection, Occurrence } from './inspection.ts';
import { ANYTHING } from './matchers.ts';
import { accepts, type Predicate } from './predicates.ts';
import { excerptOf, type Excerpt } from './excerpt.ts';
import { series } from './wording.ts';
import type { Check, Matcher } from '../query.ts';

/** @throws {TypeError} if the inspection would have to ignore the predicate or a matcher */
export function checkFor(
  inspection: Inspection,
  predicate: Predicate | undefined,
  matchers: readonly Matcher[],
): Check {
  if (predicate && inspection.beforeName === undefined) {
    throw new ArgumentError(
      `${inspection.name} takes no name, but was given "${predicate.names[0]}".`,
    );
  }
  assertRoomFor(matchers, inspection);

  function hasName({ name, onlyByName }: Occurrence, { owner }: Excerpt): boolean {
    if (predicate?.kind === 'named') return name !== undefined && accepts(predicate, name);
    if (onlyByName) return false;
    if (name === undefined) return !predicate;
    // Or else every function would be said to declare a function: itself.
    if (name === owner && !inspection.findsOwner) return false;
    return !predicate || accepts(predicate, name);
  }

  function hasParts({ parts = [] }: Occurrence, excerpt: Excerpt): boolean {
    return matchers.every((matcher, index) => {
      const part = parts[index];
      return part ? matcher.test(part, excerpt) : matcher === ANYTHING;
    });
  }

  const target =
    predicate?.kind === 'named' && predicate.names.length === 1 ? predicate.names[0] : undefined;
  const namesDeclaration = inspection.name.startsWith('Declares') || inspection.findsOwner;
  return {
    inspection,
    target,
    predicate,
    matchers,
    placesIn(given): Origin[] {
      const excerpt =
        target !== undefined && namesDeclaration ? withEntryPoint(target, given) : given;
      return inspection
        .find(excerpt)
        .filter((occurrence) => hasName(occurrence, excerpt) && hasParts(occurrence, excerpt))
        .map(({ place }) => place);
    },
  };
}

/** A function that is required by name is there to be called from outside. */
function withEntryPoint(name: string, excerpt: Excerpt): Excerpt {
  const { program, purpose, files } = excerpt.region;
  if (excerpt.roots || purpose === 'forbid') return excerpt;
  const starts = new Set(program.functionsNamed(name, files));
  return excerptOf(regionOf(program, purpose, files, starts), excerpt.policy);
}

function assertRoomFor(matchers: readonly Matcher[], { name, parts = [] }: Inspection): void {
  if (parts === 'arguments') return;
  if (matchers.slice(parts.length).every((matcher) => matcher === ANYTHING)) return;
  throw new ArgumentError(
    parts.length === 0
      ? `${name} takes no matcher.`
      : `${name} was given ${matchers.length} matchers, but has only its ${series(parts)} to match.`,
  );
}
