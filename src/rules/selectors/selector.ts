import esquery, { type Selector } from 'esquery';
import { ArgumentError } from '../../syntax/argument-error.ts';
import type { Node } from '../../syntax/nodes.ts';
import { ancestorsOf, type Path } from '../../syntax/paths.ts';
import { assertText } from '../arguments.ts';
import type { Matcher } from '../matcher.ts';
import { shapeFor } from './babel-spellings.ts';
import { MADE_FROM } from './eslint-shapes.ts';
import { partsOf, typeNamed, typesOf } from './parts.ts';
import { viewAround } from './view.ts';

type EsqueryNode = Parameters<typeof esquery.matches>[0];

const CLASSES = ['statement', 'declaration', 'pattern', 'expression', 'function'];

/** @throws {TypeError} if the selector does not parse, or names something that cannot match */
export function selectorMatcher(text: string, where: string): Matcher {
  assertText(text, `${where}: the selector`);
  const selector = parseSelector(text, where);
  for (const part of partsOf(selector)) assertKnown(part, `${where}: the selector "${text}"`);
  const tests = (selector.type === 'matches' ? selector.selectors : [selector]).map(testFor);
  return {
    types: typesOf(selector)?.flatMap((type) => [type, ...(MADE_FROM[type] ?? [])]),
    test: (path) => tests.some((test) => test(path)),
  };
}

function testFor(selector: Selector): (path: Path) => boolean {
  const shape = shapeFor(selector);
  return (path) => {
    const { pathsFor, visitorKeys } = viewAround(path, shape);
    return (pathsFor.get(path.node) ?? []).some((seen) =>
      esquery.matches(asEsquery(seen.node), selector, ancestorsOf(seen).map(asEsquery), {
        visitorKeys,
      }),
    );
  };
}

function asEsquery(node: Node): EsqueryNode {
  return node as unknown as EsqueryNode;
}

function parseSelector(text: string, where: string): Selector {
  try {
    // To ESLint, `:exit` only says when to report.
    return esquery.parse(text.replace(/(?<=\S):exit$/, ''));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new ArgumentError(`${where}: the selector "${text}" does not parse. ${reason}`, {
      cause,
    });
  }
}

/** A misspelt name would match nothing, and a rule that forbids it would pass every program. */
function assertKnown(part: Selector, where: string): void {
  if (part.type === 'identifier' && !typeNamed(part.value)) {
    throw new ArgumentError(`${where} names "${part.value}", which is not an ESTree node type.`);
  }
  if (part.type === 'class' && !CLASSES.includes(part.name.toLowerCase())) {
    throw new ArgumentError(`${where} uses ":${part.name}". Known: :${CLASSES.join(', :')}.`);
  }
  if ('subject' in part && part.subject) {
    throw new ArgumentError(`${where} marks a subject with "!". Use :has() instead.`);
  }
}
