import { Program } from '../../src/analysis/program.ts';
import { regionOf } from '../../src/analysis/region.ts';
import { features, levels, minimalFeatureSet, rules } from '../../src/index.ts';
import { searchOf } from '../../src/rules/rule.ts';
import type { FunctionNode, Node } from '../../src/syntax/nodes.ts';
import type { SourceFile } from '../../src/syntax/parse.ts';
import { boundIdentifiers, isFunction, isLoop, staticName } from '../../src/syntax/shapes.ts';
import { walk } from '../../src/syntax/walk.ts';
import { calls, contains, type Added, type NamedFunction } from './helpers.ts';

export interface Shortfalls {
  /** Those that it breaks of `loop`, `let`, `var`, `reassignment` and `mutation`. */
  broken: string[];
  /** What it and its support code need beyond the original's features and the level `functional`. */
  newFeatures: string[];
}

interface OwnFunction {
  node: FunctionNode;
  /** Its name and parameters, which a rewrite keeps, wherever it moves the function. */
  signature: string;
  /** Whether a loop or a helper is directly inside it. */
  repeats: boolean;
}

const FORBIDDEN = [rules.loop, rules.let, rules.var, rules.reassignment, rules.mutation];

/** What has become of each function that had a loop of its own. */
export function judgeLoopHolders(
  before: SourceFile,
  after: SourceFile,
  { helpers, support }: Added,
): (Shortfalls & { node: FunctionNode })[] {
  const pairs = pairUp(ownFunctions(before, []), ownFunctions(after, helpers));
  const region = regionOf(new Program([after]), 'forbid');
  const breaches = FORBIDDEN.map((rule) => ({ name: rule.name, ...searchOf(rule)(region) }));
  return pairs.map(([original, node]) => {
    const needed = minimalFeatureSet(original).features ?? [];
    const own = Object.values(features).filter(({ name }) => needed.includes(name));
    const allowed = [levels.functional, ...own];
    const called = support.filter(({ id }) => calls(node, id.name)).map((each) => each.node);
    return {
      node,
      broken: breaches
        .filter(({ findings }) => findings.some(({ place }) => contains(node, place)))
        .map(({ name }) => name),
      newFeatures: minimalFeatureSet([node, ...called], { allowed }).features ?? [],
    };
  });
}

function pairUp(originals: OwnFunction[], rewritten: OwnFunction[]): [Node, FunctionNode][] {
  const unpaired = new Set(rewritten);
  return originals
    .filter(({ repeats }) => repeats)
    .flatMap(({ node, signature }) => {
      const alike = [...unpaired].filter((each) => each.signature === signature);
      // A loop that never repeats leaves no helper behind.
      const match = alike.find(({ repeats }) => repeats) ?? alike[0];
      // Code that can never run may be dropped.
      if (!match) return [];
      unpaired.delete(match);
      return [[node, match.node]];
    });
}

function ownFunctions({ program }: SourceFile, helpers: NamedFunction[]): OwnFunction[] {
  const added = new Set<Node>(helpers.map(({ node }) => node));
  const ownerOf = new Map<Node | undefined, OwnFunction | undefined>();
  const found: OwnFunction[] = [];
  walk(program, (node, parent) => {
    let owner = ownerOf.get(parent);
    if (isLoop(node) || added.has(node)) {
      if (owner) owner.repeats = true;
    } else if (isFunction(node)) {
      owner = { node, signature: signatureOf(node, parent), repeats: false };
      found.push(owner);
    }
    ownerOf.set(node, owner);
  });
  return found;
}

function signatureOf(node: FunctionNode, parent: Node | undefined): string {
  const parameters = node.params.flatMap(boundIdentifiers).map(({ name }) => name);
  return `${nameGivenBy(node) ?? nameGivenBy(parent) ?? ''}(${parameters.join()})`;
}

function nameGivenBy(node: Node | undefined): string | undefined {
  switch (node?.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'VariableDeclarator':
      return node.id?.type === 'Identifier' ? node.id.name : undefined;
    case 'MethodDefinition':
    case 'Property':
      return staticName(node.key, node.computed);
    default:
      return undefined;
  }
}
