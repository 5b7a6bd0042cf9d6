import { isNodeType } from '../syntax/node-types.ts';
import type { Node, NodeType, Span } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { assertArray, assertKeys, assertText, describeValue } from './arguments.ts';
import { predicateMatcher, type Matcher, type NodePredicate } from './matcher.ts';
import { selectorMatcher } from './selectors/selector.ts';

/** A node or a stretch of text that a rule found, with words of its own where it has any. */
export interface Place extends Span {
  message?: string | undefined;
  hint?: string | undefined;
}

/** A rule finds the places that any of `matches`, `selector` and `find` picks out. */
export interface RuleDefinition {
  name: string;
  description?: string;
  /** Code in which the rule finds something. */
  example?: string;
  /** What a student is told at each place, where the rule is forbidden. */
  message?: string;
  hint?: string;
  matches?: readonly (NodeType | NodePredicate)[];
  /** An esquery selector, as in ESLint. */
  selector?: string;
  /** For a rule that needs the whole file, such as its scopes. */
  find?: (file: SourceFile) => Iterable<Place>;
}

export interface Rule {
  readonly kind: 'rule';
  readonly name: string;
  readonly description: string;
  readonly example: string | undefined;
  readonly message: string;
  readonly hint: string | undefined;
  readonly matchers: readonly Matcher[];
  readonly find: RuleDefinition['find'];
  /** How a rule about calls answers under `in`, where a function that never runs must not count. */
  readonly findInRun?: (file: SourceFile, run: Run) => Iterable<Place>;
  /** What is lacking, piece by piece, where the rule is required and finds nothing. */
  readonly shortfallsIn?: (file: SourceFile, run?: Run) => Place[];
  /**
   * Why the rule cannot be judged in a file, as a message: the function that `in` names is absent.
   * Finding nothing there is no pass, so a checker reports this under `forbid` and `require` alike.
   */
  readonly obstacleIn?: (file: SourceFile) => string | undefined;
  /** The files that it reads, for a rule with a parser of its own. Such a rule needs only the text. */
  readonly extensions?: readonly string[];
  /** Whether it is asked of this one among those files. */
  readonly wants?: (filename: string | undefined) => boolean;
  /** A rule that has these also has its matches counted. */
  readonly labels?: Labels;
}

/** What a report says of a rule besides its name. */
export interface Labels {
  category?: string;
  priority?: number;
  suggestion?: string;
}

/** The functions that `in` names, and those that count as run by them. */
export interface Run {
  name: string;
  transitive: boolean;
  starts: ReadonlySet<Node>;
  reached: ReadonlySet<Node>;
}

const KEYS = ['name', 'description', 'example', 'message', 'hint', 'matches', 'selector', 'find'];

export function defineRule(definition: RuleDefinition): Rule {
  assertKeys(definition, KEYS, "A rule's definition");
  const { name, description, example, message, hint, matches = [], selector, find } = definition;
  assertText(name, "A rule's name");
  const where = `Rule "${name}"`;
  assertArray(matches, `${where}: \`matches\``);
  if (find !== undefined && typeof find !== 'function') {
    throw new TypeError(`${where}: \`find\` must be a function, but is ${describeValue(find)}.`);
  }

  const matchers = matches.map((item) => matcherFor(item, where));
  if (selector !== undefined) matchers.push(selectorMatcher(selector, where));
  if (matchers.length === 0 && !find) {
    throw new TypeError(`${where} finds nothing. Give it \`matches\`, \`selector\` or \`find\`.`);
  }

  return Object.freeze({
    kind: 'rule',
    name,
    description: description ?? name,
    example,
    message: message ?? `This exercise doesn't allow ${description ?? 'this'}.`,
    hint,
    matchers,
    find,
  });
}

function matcherFor(item: NodeType | NodePredicate, where: string): Matcher {
  if (typeof item === 'function') return predicateMatcher(item);
  if (isNodeType(item)) return { types: [item], test: () => true };
  throw new TypeError(`${where}: ${describeValue(item)} is not an ESTree node type or a function.`);
}
