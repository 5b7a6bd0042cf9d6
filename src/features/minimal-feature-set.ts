import { ArgumentError } from '../syntax/argument-error.ts';
import { assertKeys, assertListOf, describeValue } from '../rules/arguments.ts';
import { isSourceFile } from '../rules/checker.ts';
import type { Node } from '../syntax/nodes.ts';
import { parse, PARSE_KEYS, type ParseOptions, type SourceFile } from '../syntax/parse.ts';
import { pathsIn } from '../syntax/paths.ts';
import type { Position } from '../syntax/positions.ts';
import { fieldOf, isNode } from '../syntax/walk.ts';
import { candidatesOf, chooserAmong, type FeatureSet } from './choose.ts';
import { disallowedBy } from './disallowed.ts';
import type { Feature } from './feature.ts';
import { needsAmong, placeIn, type Needs } from './needs.ts';

/** Source text, a parsed file, or a tree or nodes from Babel, jscodeshift or ESLint. */
export type Code = string | SourceFile | { type: string } | readonly { type: string }[];

export interface FeatureSetOptions {
  /** The features to choose from. The default is every built-in one. */
  from?: readonly Feature[] | undefined;
  /** Features that are allowed already. The result lists only what else is needed. */
  allowed?: readonly Feature[] | undefined;
}

/** `minimalFeatureSet` in two steps, so that many files can be read without keeping their trees. */
export interface Suggester {
  /** @throws {SourceError} if the text does not parse */
  needsOf: (code: Code, options?: ParseOptions) => Needs;
  suggest: (files: readonly Needs[]) => FeatureSet;
}

/**
 * The smallest set of features that accepts the code.
 *
 * @throws {SourceError} if the text does not parse
 */
export function minimalFeatureSet(
  code: Code,
  options: FeatureSetOptions & ParseOptions = {},
): FeatureSet {
  assertKeys(options, ['from', 'allowed', ...PARSE_KEYS], "minimalFeatureSet's second argument");
  const { needsOf, suggest } = suggester(options);
  return suggest([needsOf(code, options)]);
}

export function suggester({ from, allowed = [] }: FeatureSetOptions = {}): Suggester {
  assertListOf('feature', allowed, '`allowed`');
  const candidates = candidatesOf(from);
  const disallowedIn = disallowedBy(allowed);
  const summarise = needsAmong(candidates);
  return {
    needsOf(code, options = {}): Needs {
      const { roots, filename, positionOf } = treesOf(code, options);
      const uses = roots
        .map((root) => disallowedIn(pathsIn(root)))
        .reduce((all, more) => all.concat(more), []);
      return summarise(uses, (node) => placeIn(filename, positionOf(node)));
    },
    suggest: chooserAmong(candidates),
  };
}

interface Trees extends ParseOptions {
  roots: Node[];
  positionOf: (node: Node) => Position;
}

function treesOf(code: unknown, { filename, packageType }: ParseOptions): Trees {
  const file = typeof code === 'string' ? parse(code, { filename, packageType }) : code;
  if (isSourceFile(file)) {
    return {
      roots: [file.program],
      filename: filename ?? file.filename,
      positionOf: ({ start }) => file.positionAt(start),
    };
  }
  const roots: unknown[] = Array.isArray(code) ? code : [code];
  if (roots.every(isNode)) return { roots, filename, positionOf: recordedPosition };
  const wrong = describeValue(roots.find((root) => !isNode(root)));
  const given = Array.isArray(code) ? `an array that holds ${wrong}` : wrong;
  throw new ArgumentError(
    `Expected source text, a tree or an array of nodes, but was given ${given}.`,
  );
}

/** A node that was built and not parsed has no place, and is put at the start. */
function recordedPosition(node: Node): Position {
  const loc = fieldOf(node, 'loc') as { start: Position } | null | undefined;
  return loc ? { line: loc.start.line, column: loc.start.column + 1 } : { line: 1, column: 1 };
}
