import { indexByType } from '../rules/matcher.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Position } from '../syntax/positions.ts';
import type { Use } from './disallowed.ts';
import { groupUses, phraseForAll } from './explain.ts';
import type { Feature } from './feature.ts';

export interface Place extends Position {
  /** The file's name, where one was given. */
  path?: string;
}

export interface UncoveredPlace extends Place {
  message: string;
}

/** All that choosing features needs to know of a file. It is small, and survives JSON. */
export interface Needs {
  /** Each distinct set of features that would allow something, at the first place that has it. */
  choices: { anyOf: string[]; place: Place }[];
  uncovered: UncoveredPlace[];
}

/** Returns a function that reduces one file's uses to what they need of the candidates. */
export function needsAmong(
  candidates: readonly Feature[],
): (uses: readonly Use[], placeOf: (node: Node) => Place) => Needs {
  const matching = indexByType(candidates);
  const listing = listingAmong(candidates);

  return (uses, placeOf) => {
    const firstUses = new Map<string, { anyOf: string[]; node: Node }>();
    const uncovered: Use[] = [];
    for (const { path, constructs } of uses) {
      const matched = matching(path);
      let isCovered = true;
      for (const construct of constructs) {
        const listed = listing(construct);
        const { anyOf, key } =
          matched.length > 0 ? choiceOf([...listed.anyOf, ...matched.map(nameOf)]) : listed;
        const first = firstUses.get(key);
        if (anyOf.length === 0) isCovered = false;
        else if (!first) firstUses.set(key, { anyOf, node: path.node });
        else if (path.node.start < first.node.start) first.node = path.node;
      }
      if (!isCovered) uncovered.push({ path, constructs: constructs.filter(isUnlisted) });
    }

    return {
      choices: [...firstUses.values()]
        .map(({ anyOf, node }) => ({ anyOf, place: placeOf(node) }))
        .sort((a, b) => byPosition(a.place, b.place)),
      uncovered: groupUses(uncovered)
        .map(({ path, constructs }) => uncoveredAt(placeOf(path.node), constructs))
        .sort(byPosition),
    };
  };

  function isUnlisted(construct: string): boolean {
    return listing(construct).anyOf.length === 0;
  }
}

export function uncoveredAt(place: Place, constructs: readonly string[]): UncoveredPlace {
  return { ...place, message: `None of the features allows ${phraseForAll(constructs)}.` };
}

export function placeIn(filename: string | undefined, { line, column }: Position): Place {
  return filename === undefined ? { line, column } : { path: filename, line, column };
}

interface Choice {
  anyOf: string[];
  key: string;
}

/** Returns a function from a construct to the candidates that list it. */
export function listingAmong(candidates: readonly Feature[]): (construct: string) => Choice {
  const known = new Map<string, Choice>();
  return (construct) => {
    let choice = known.get(construct);
    if (!choice) {
      choice = choiceOf(candidates.filter((one) => one.constructs.has(construct)).map(nameOf));
      known.set(construct, choice);
    }
    return choice;
  };
}

function choiceOf(names: string[]): Choice {
  const anyOf = [...new Set(names)].sort();
  return { anyOf, key: JSON.stringify(anyOf) };
}

function nameOf({ name }: Feature): string {
  return name;
}

function byPosition(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
