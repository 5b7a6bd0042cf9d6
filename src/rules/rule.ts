import { ArgumentError } from '../syntax/argument-error.ts';
import { isNodeType } from '../syntax/node-types.ts';
import type { NodeType } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { assertArray, assertKeys, assertText, describeValue } from './arguments.ts';
import { findingsIn, type Place, type Search } from './findings.ts';
import { frameOf, type Frame } from './frame.ts';
import { nodesMatching, predicateMatcher, type Matcher, type NodePredicate } from './matcher.ts';
import {
  releasedMembersOf,
  searchByReleasedMembers,
  type ReleasedMembers,
} from './released-members.ts';
import { selectorMatcher } from './selectors/selector.ts';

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

export interface Rule extends ReleasedMembers {
  readonly kind: 'rule';
  readonly name: string;
  readonly description: string;
  readonly example: string | undefined;
  readonly message: string;
  readonly hint: string | undefined;
  /** Ask through `searchOf`: a copy of a rule made with `...` has none. */
  readonly search?: Search;
  /** The files that it reads, for a rule with a parser of its own. Such a rule needs only the text. */
  readonly extensions?: readonly string[];
  /** Whether it is asked of this one among those files. */
  readonly wants?: (filename: string | undefined) => boolean;
  /** A rule that has these also has its matches counted. */
  readonly labels?: Labels;
  /** Ask through `frameOf`: without one, a rule speaks English. */
  readonly frame?: Frame | undefined;
}

/** What a report says of a rule besides its name. */
export interface Labels {
  category?: string;
  priority?: number;
  suggestion?: string;
}

export type Wording = Pick<
  RuleDefinition,
  'name' | 'description' | 'example' | 'message' | 'hint'
> &
  Pick<Rule, 'frame'>;

const KEYS = ['name', 'description', 'example', 'message', 'hint', 'matches', 'selector', 'find'];

export function defineRule(definition: RuleDefinition): Rule {
  assertKeys(definition, KEYS, "A rule's definition");
  const { name, matches = [], selector, find } = definition;
  assertText(name, "A rule's name");
  const where = `Rule "${name}"`;
  assertArray(matches, `${where}: \`matches\``);
  if (find !== undefined && typeof find !== 'function') {
    throw new ArgumentError(
      `${where}: \`find\` must be a function, but is ${describeValue(find)}.`,
    );
  }

  const matchers = matches.map((item) => matcherFor(item, where));
  if (selector !== undefined) matchers.push(selectorMatcher(selector, where));
  if (matchers.length === 0 && !find) {
    throw new ArgumentError(
      `${where} finds nothing. Give it \`matches\`, \`selector\` or \`find\`.`,
    );
  }

  const search: Search = (region) => ({
    findings: findingsIn(region, (file) => [
      ...(find?.(file) ?? []),
      ...nodesMatching(matchers, file),
    ]),
  });
  return ruleOf(definition, search, { matchers, find });
}

/** Every rule is made here: its words, and one function from a region of a program to findings. */
export function ruleOf(
  { name, description, example, message, hint, frame }: Wording,
  search: Search,
  others: Partial<Rule> = releasedMembersOf(search),
): Rule {
  const rule = {
    kind: 'rule' as const,
    name,
    description: description ?? name,
    example,
    message: message ?? frameOf({ frame }).disallows(description ?? 'this'),
    hint,
    ...(frame && { frame }),
    matchers: [],
    find: undefined,
    ...others,
  };
  // Hidden, so that a copy with a `find` of its own is not searched as the original would be.
  return Object.freeze(Object.defineProperty(rule, 'search', { value: search }));
}

export function searchOf(rule: Rule): Search {
  return rule.search ?? searchByReleasedMembers(rule);
}

function matcherFor(item: NodeType | NodePredicate, where: string): Matcher {
  if (typeof item === 'function') return predicateMatcher(item);
  if (isNodeType(item)) return { types: [item], test: () => true };
  throw new ArgumentError(
    `${where}: ${describeValue(item)} is not an ESTree node type or a function.`,
  );
}
