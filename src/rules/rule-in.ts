import { callGraphOf, reachedFrom } from '../analysis/call-graph.ts';
import { SCRIPT_EXTENSIONS } from '../syntax/languages.ts';
import { functionsNamed } from '../analysis/named-functions.ts';
import type { Node, Program } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathsOf } from '../analysis/path-index.ts';
import { isClass, isFunction } from '../syntax/shapes.ts';
import { contains } from '../syntax/spans.ts';
import { isNode } from '../syntax/walk.ts';
import { assertDottedName, assertKeys, describeValue, isOfKind } from './arguments.ts';
import { finderFor } from './blacklist.ts';
import { defineRule, type Place, type Rule, type Run } from './rule.ts';

/**
 * Limits a rule to a function, the functions inside it and, if `transitive`, those it reaches.
 * Where the function is absent the rule finds nothing, and its `obstacleIn` gives the message.
 */
export function ruleIn(
  rule: Rule,
  functionName: string,
  options: { transitive?: boolean | undefined } = {},
): Rule {
  if (!isOfKind(rule, 'rule')) {
    throw new TypeError(`ruleIn takes a rule, but was given ${describeValue(rule)}.`);
  }
  assertDottedName(functionName, "A function's name", '`sum` or `Tree.size`');
  assertKeys(options, ['transitive'], "ruleIn's options");
  const { extensions, wants, labels } = rule;
  if (extensions?.some((extension) => !SCRIPT_EXTENSIONS.includes(extension))) {
    throw new TypeError(
      'Only a rule for JavaScript or TypeScript can be limited to a function. ' +
        'Name the function in the rule itself.',
    );
  }
  const { transitive = true } = options;
  const findAnywhere = finderFor([rule]);

  function startsIn({ program }: SourceFile): Set<Node> {
    return new Set(functionsNamed(program, functionName));
  }

  function runIn({ program }: SourceFile, starts: ReadonlySet<Node>): Run {
    const own = transitive ? undefined : nodesWithin(program, starts);
    const all = [...reachedFrom(callGraphOf(program), starts)];
    const reached = new Set(all.filter((node) => own?.has(node) ?? true));
    return { name: functionName, transitive, starts, reached };
  }

  function find(file: SourceFile): Iterable<Place> {
    const { program } = file;
    const starts = startsIn(file);
    if (starts.size === 0) return [];
    if (rule.findInRun) return rule.findInRun(file, runIn(file, starts));
    const roots = transitive ? new Set([...runIn(file, starts).reached].filter(isCode)) : starts;
    const region = nodesWithin(program, roots);
    return [...(findAnywhere(file).get(rule) ?? [])].filter((place) =>
      isNode(place) ? region.has(place) : [...roots].some((root) => contains(root, place)),
    );
  }

  function isCode(node: Node): boolean {
    return isFunction(node) || isClass(node);
  }

  const { name, message, hint } = rule;
  const description = `${rule.description} in \`${functionName}\``;
  const limit = `This applies to \`${functionName}\`${transitive ? ' and the functions it uses' : ''}.`;
  return Object.freeze({
    ...defineRule({ name, description, message: `${message} ${limit}`, hint, find }),
    extensions,
    wants,
    labels,
    shortfallsIn: (file: SourceFile) =>
      rule.shortfallsIn?.(file, runIn(file, startsIn(file))) ?? [],
    obstacleIn: (file: SourceFile) =>
      functionsNamed(file.program, functionName).length > 0
        ? rule.obstacleIn?.(file)
        : `This exercise needs a function named \`${functionName}\`, and this file has none.`,
  });
}

function nodesWithin(program: Program, roots: ReadonlySet<Node>): Set<Node> {
  const within = new Set(roots);
  for (const { node, parent } of pathsOf(program).values()) {
    if (!parent || !within.has(parent.node)) continue;
    // Constructing a class runs its fields, but not all of its methods.
    const isOtherMethod =
      node.type === 'MethodDefinition' && parent.parent && roots.has(parent.parent.node);
    if (!isOtherMethod) within.add(node);
  }
  return within;
}
