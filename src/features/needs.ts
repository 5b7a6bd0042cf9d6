import { indexByType } from '../rules/matcher.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Position } from '../syntax/positions.ts';
import type { Use } from './disallowed.ts';
import { groupUses, phraseForAll } from './explain.ts';
import type { Feature } from './feature.ts';
import { lists } from './forms.ts';

export interface SourceLocation extends Position {
  /** The file's name, where one was given. */
  path?: string;
}

export interface UncoveredPlace extends SourceLocation {
  message: string;
}

/** All that choosing features needs to know of a file. It is small, and survives JSON. */
export interface Needs {
  /** Each distinct set of features that would allow something, at the first place that has it. */
  choices: { anyOf: string[]; place: SourceLocation }[];
  uncovered: UncoveredPlace[];
}

/** Returns a function that reduces one file's uses to what they need of the candidates. */
export function needsAmong(
  candidates: readonly Feature[],
): (uses: readonly Use[], placeOf: (node: Node) => SourceLocation) => Needs {
  const matching = indexByType(candidates);
  const choiceOf = choiceMaker();
  const listing = listingAmong(candidates, choiceOf);
  const isUnlisted = (construct: string): boolean => listing(construct).length === 0;

  return (uses, placeOf) => {
    const firstUses = new Map<Choice, { start: number; node: Node }>();
    const uncovered: Use[] = [];
    for (const { path, constructs } of uses) {
      const { node } = path;
      const { start } = node;
      const matched = matching(path);
      let isCovered = true;
      for (const construct of constructs) {
        const listed = listing(construct);
        const anyOf = matched.length > 0 ? choiceOf([...listed, ...matched.map(nameOf)]) : listed;
        const first = firstUses.get(anyOf);
        if (anyOf.length === 0) isCovered = false;
        else if (!first || start < first.start) firstUses.set(anyOf, { start, node });
      }
      if (!isCovered) uncovered.push({ path, constructs: constructs.filter(isUnlisted) });
    }

    const choices: Needs['choices'] = [];
    firstUses.forEach(({ node }, anyOf) => choices.push({ anyOf, place: placeOf(node) }));
    return {
      choices: choices.sort((a, b) => byPosition(a.place, b.place)),
      uncovered: groupUses(uncovered)
        .map(({ path, constructs }) => uncoveredAt(placeOf(path.node), constructs))
        .sort(byPosition),
    };
  };
}

export function uncoveredAt(place: SourceLocation, constructs: readonly string[]): UncoveredPlace {
  return { ...place, message: `None of the features allows ${phraseForAll(constructs)}.` };
}

export function placeIn(filename: string | undefined, { line, column }: Position): SourceLocation {
  return filename === undefined ? { line, column } : { path: filename, line, column };
}

/** The sorted names of features, any one of which will do. */
type Choice = string[];

/** Returns a function from a construct to the candidates that list it. */
export function listingAmong(
  candidates: readonly Feature[],
  choiceOf = choiceMaker(),
): (construct: string) => Choice {
  const known = new Map<string, Choice>();
  return (construct) => {
    let choice = known.get(construct);
    if (!choice) {
      choice = choiceOf(candidates.filter((one) => lists(one.constructs, construct)).map(nameOf));
      known.set(construct, choice);
    }
    return choice;
  };
}

/** Equal choices are one array, so that they can be told apart without reading them. */
function choiceMaker(): (names: string[]) => Choice {
  const made = new Map<string, Choice>();
  return (names) => {
    const sorted = [...new Set(names)].sort();
    const key = JSON.stringify(sorted);
    const choice = made.get(key) ?? sorted;
    made.set(key, choice);
    return choice;
  };
}

function nameOf({ name }: Feature): string {
  return name;
}

function byPosition(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
