import type { Program } from '../../../analysis/program.ts';
import { ArgumentError } from '../../../syntax/argument-error.ts';
import type { Span } from '../../../syntax/nodes.ts';
import { unknownName } from '../../../syntax/unknown-names.ts';
import type { CompiledExpectation } from '../inspections/expectation.ts';
import { ENGLISH } from '../locales/en.ts';
import { estreeOf, type Origin } from '../tree/origin.ts';
import { termsAround } from '../tree/program-terms.ts';
import { asMethod } from '../tree/shapes.ts';
import { isDeclaration, type Declaration } from '../tree/terms.ts';
import { smellNamed, SMELLS } from './catalogue/index.ts';
import { vocabularyOf, type DomainLanguage } from './domain-language.ts';
import { indexTerms } from './term-index.ts';
import type { Sighting, SmellDefinition } from './smell.ts';

export type { DomainLanguage };

export interface SmellRequest {
  smellsSet: {
    tag: 'NoSmells' | 'AllSmells';
    include?: readonly string[] | null | undefined;
    exclude?: readonly string[] | null | undefined;
  };
  domainLanguage?: DomainLanguage | undefined;
  expectations?: readonly CompiledExpectation[] | undefined;
}

export interface Smell {
  /** A declaration that has the smell, or `*` when none has. */
  binding: string;
  inspection: string;
  message: string;
  hint: string;
  places: Span[];
}

/** The inspections whose names each typo smell looks for. */
const TYPO_SOURCES: Partial<Record<string, RegExp>> = {
  HasDeclarationTypos: /^(Declares|Delegates$|SubordinatesDeclarationsTo$)/,
  HasUsageTypos: /^Uses$/,
};

/** @throws {TypeError} with the nearest name, for an unknown smell or case style */
export function smellFinder(
  request: SmellRequest,
  locale = ENGLISH,
): (program: Program) => Smell[] {
  const vocabulary = vocabularyOf(request.domainLanguage);
  const searches = chosenSmells(request.smellsSet).flatMap((smell) => {
    if (smell.needs !== 'name') return [{ smell, inspection: smell.name, intended: '' }];
    return intendedNames(smell, request.expectations ?? []).map((intended) => ({
      smell,
      inspection: `${smell.name}:${intended}`,
      intended,
    }));
  });

  return (program) => {
    if (searches.length === 0) return [];
    const index = indexTerms(program, { thorough: false });
    return searches.flatMap(({ smell, inspection, intended }) =>
      byBinding(
        smell.find(index, { vocabulary, intended, locale }),
        index.declarations,
        program,
      ).map(([binding, sightings]) => ({
        binding,
        inspection,
        message: sightings[0]?.message ?? locale.smell(smell).message,
        hint: locale.smell(smell).hint,
        places: sightings
          .map(({ place: { start, end } }) => ({ start, end }))
          .sort((a, b) => a.start - b.start),
      })),
    );
  };
}

function chosenSmells({ tag, include, exclude }: SmellRequest['smellsSet']): SmellDefinition[] {
  const tags = ['NoSmells', 'AllSmells'];
  if (!tags.includes(tag)) throw new ArgumentError(unknownName('smell set', tag, tags));
  const isAll = tag === 'AllSmells';
  const names = (isAll ? exclude : include) ?? [];
  const listed = names.map(smellNamed);
  return SMELLS.filter((smell) => listed.includes(smell) !== isAll && !(isAll && smell.onlyByName));
}

function intendedNames(
  smell: SmellDefinition,
  expectations: readonly CompiledExpectation[],
): string[] {
  const names = expectations
    .filter(({ negated, expectation }) => !negated && !/:With[A-Z]/.test(expectation.inspection))
    .filter(({ inspectionName }) => TYPO_SOURCES[smell.name]?.test(inspectionName))
    .flatMap(({ target }) => target ?? [])
    .filter((name) => /[\p{L}_$]/u.test(name));
  return [...new Set(names)];
}

/** Groups the sightings of one smell by binding, in the order of the declarations. */
function byBinding(
  sightings: Sighting[],
  declarations: readonly Declaration[],
  program: Program,
): [binding: string, sightings: Sighting[]][] {
  const [first] = sightings;
  if (!first) return [];
  const order = typeof first.owner === 'string' ? [] : declarations;
  const groups = new Map<string, Sighting[]>(order.map(({ name }) => [name, []]));
  const namesAt = new Map<Origin, string[]>();
  for (const { node, name } of order) namesAt.set(node, [...(namesAt.get(node) ?? []), name]);
  for (const sighting of sightings) {
    for (const name of bindingsOf(sighting, namesAt, program)) {
      const group = groups.get(name);
      if (group) group.push(sighting);
      else groups.set(name, [sighting]);
    }
  }
  const found = [...groups].filter(([, group]) => group.length > 0);
  return found.length > 0 ? found : [['*', sightings]];
}

function bindingsOf(
  { owner, outsideOwner }: Sighting,
  namesAt: ReadonlyMap<Origin, string[]>,
  program: Program,
): Set<string> {
  if (typeof owner === 'string') return new Set([owner]);
  const node = estreeOf(owner.node);
  if (!node) {
    const around = [...(outsideOwner ? [] : [owner]), ...termsAround(program, owner)];
    return new Set(
      around.flatMap((term) => {
        const own = term.tag === 'PrimitiveMethod' ? asMethod(term) : term;
        return isDeclaration(own) && namesAt.has(own.node) ? own.name : [];
      }),
    );
  }
  const names = new Set<string>();
  const own = program.pathOf(node);
  for (let path = outsideOwner ? own?.parent : own; path; path = path.parent) {
    for (const name of namesAt.get(path.node) ?? []) names.add(name);
  }
  return names;
}
