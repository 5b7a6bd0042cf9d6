import esquery, { type Selector } from 'esquery';
import { NODE_TYPES } from '../syntax/node-types.ts';
import type { Node } from '../syntax/nodes.ts';
import { ancestorsOf } from '../syntax/paths.ts';
import { assertText } from './arguments.ts';
import type { Matcher } from './matcher.ts';

type EsqueryNode = Parameters<typeof esquery.matches>[0];

const CLASSES = ['statement', 'declaration', 'pattern', 'expression', 'function'];
const TYPES = new Map(Object.keys(NODE_TYPES).map((type) => [type.toLowerCase(), type]));

// esquery's own table of children knows nothing of type annotations or decorators.
const OPTIONS = {
  visitorKeys: Object.fromEntries(Object.keys(NODE_TYPES).map((type) => [type, undefined])),
  fallback: (node: object): string[] => Object.keys(node).filter((key) => key !== 'loc'),
} as unknown as esquery.ESQueryOptions;

/** @throws {TypeError} if the selector does not parse, or names something that cannot match */
export function selectorMatcher(text: string, where: string): Matcher {
  assertText(text, `${where}: the selector`);
  const selector = parseSelector(text, where);
  for (const part of partsOf(selector)) assertKnown(part, `${where}: the selector "${text}"`);
  return {
    types: typesOf(selector),
    test: (path) =>
      esquery.matches(asEsquery(path.node), selector, ancestorsOf(path).map(asEsquery), OPTIONS),
  };
}

function asEsquery(node: Node): EsqueryNode {
  return node as unknown as EsqueryNode;
}

function parseSelector(text: string, where: string): Selector {
  try {
    return esquery.parse(text);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new TypeError(`${where}: the selector "${text}" does not parse. ${reason}`, { cause });
  }
}

function partsOf(selector: Selector): Selector[] {
  if ('selectors' in selector) return [selector, ...selector.selectors.flatMap(partsOf)];
  if ('left' in selector) return [selector, ...partsOf(selector.left), ...partsOf(selector.right)];
  return [selector];
}

/** A misspelt name would match nothing, and a rule that forbids it would pass every program. */
function assertKnown(part: Selector, where: string): void {
  if (part.type === 'identifier' && !TYPES.has(part.value.toLowerCase())) {
    throw new TypeError(`${where} names "${part.value}", which is not an ESTree node type.`);
  }
  if (part.type === 'class' && !CLASSES.includes(part.name.toLowerCase())) {
    throw new TypeError(`${where} uses ":${part.name}". Known: :${CLASSES.join(', :')}.`);
  }
  if ('subject' in part && part.subject) {
    throw new TypeError(`${where} marks a subject with "!". Use :has() instead.`);
  }
}

function typesOf(selector: Selector): string[] | undefined {
  if (selector.type === 'identifier') return [TYPES.get(selector.value.toLowerCase()) ?? ''];
  if (selector.type === 'compound') return selector.selectors.map(typesOf).find(Boolean);
  if (selector.type === 'matches') {
    const options = selector.selectors.map(typesOf);
    return options.every((types) => types !== undefined) ? options.flat() : undefined;
  }
  return 'right' in selector ? typesOf(selector.right) : undefined;
}
