import type { Node } from '../../../syntax/nodes.ts';
import { boundIdentifiers, withoutTypes } from '../../../syntax/shapes.ts';
import { other } from './builders.ts';
import type { Pattern, Term } from './terms.ts';
import { translate } from './translate.ts';

export function patternOf(node: Node): Pattern {
  return {
    node,
    name: soleName(node),
    bindings: boundIdentifiers(node).map((bound) => ({ name: bound.name, node: bound })),
    terms: termsOfPattern(node),
  };
}

function soleName(node: Node): string | undefined {
  if (node.type === 'AssignmentPattern') return soleName(node.left);
  if (node.type === 'RestElement') return soleName(node.argument);
  if (node.type === 'TSParameterProperty') return soleName(node.parameter);
  return node.type === 'Identifier' ? node.name : undefined;
}

function termsOfPattern(pattern: Node): Term[] {
  const { targets, loose } = takeApart(pattern);
  return [
    ...targets.flatMap(({ node, terms }) =>
      node.type === 'Identifier' ? terms : [...terms, translate(node)],
    ),
    ...loose,
  ];
}

/**
 * One term for each place that `pattern` fills from `source`. They all hold the same `source`, so
 * that each name is seen to depend on it and a call in it still counts once.
 */
export function destructure(
  pattern: Node,
  source: Term,
  fill: (target: Node, value: Term) => Term,
): Term[] {
  const { targets, loose } = takeApart(pattern);
  const filled = targets.map(({ node, terms }) =>
    fill(node, other(node, [source, ...terms], 'JSDestructured')),
  );
  return [...(filled.length > 0 ? filled : [source]), ...loose];
}

interface Parts {
  /** Each with the default values and computed keys on the way to it. */
  targets: { node: Node; terms: Term[] }[];
  /** Those that lead to no target, as in `{ a: {} = f() }`. */
  loose: Term[];
}

function takeApart(pattern: Node): Parts {
  const parts: Parts = { targets: [], loose: [] };
  const visit = (node: Node, terms: Term[]): void => {
    switch (node.type) {
      case 'ArrayPattern':
      case 'ObjectPattern': {
        const items = node.type === 'ArrayPattern' ? node.elements : node.properties;
        const present = items.filter((item) => item !== null);
        if (present.length === 0) parts.loose.push(...terms);
        return present.forEach((item) => visit(item, terms));
      }
      case 'Property':
        return visit(node.value, node.computed ? [...terms, translate(node.key)] : terms);
      case 'AssignmentPattern':
        return visit(node.left, [...terms, translate(node.right)]);
      case 'RestElement':
        return visit(node.argument, terms);
      case 'TSParameterProperty':
        return visit(node.parameter, terms);
      default:
        parts.targets.push({ node: withoutTypes(node), terms });
    }
  };
  visit(pattern, []);
  return parts;
}
