import type { Node } from '../../syntax/nodes.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { BIGINT, MAP, NONE, NULLISH, NUMBER, SET, STRING } from '../tree/kinds.ts';
import { GENERATOR, USED_AS_ARRAY, type ObservedKinds } from './observed-kinds.ts';

const NAMED: Partial<Record<string, ObservedKinds>> = {
  number: NUMBER,
  bigint: BIGINT,
  string: STRING,
  array: USED_AS_ARRAY,
  set: SET,
  map: MAP,
  iterable: SET,
  generator: GENERATOR,
  undefined: NULLISH,
};

/** What `@param {number[]} name` says of a parameter, or of its elements `depth` levels down. */
export function documentedKinds(
  name: string,
  owner: Node,
  depth: number,
  analysis: FileAnalysis,
): ObservedKinds {
  const tags = documentationOf(owner, analysis).matchAll(
    /@param\s*\{([^}]*)\}\s*(\[?)([\w$]+)(=?)/g,
  );
  const [, type, bracket, , fallback] = [...tags].find((tag) => tag[3] === name) ?? [];
  if (type === undefined) return NONE;
  const isOptional = depth === 0 && (bracket === '[' || type.endsWith('=')) && !fallback;
  return (
    kindsOfDocumentedType(type.replace(/[\s=()]/g, '').toLowerCase(), depth) |
    (isOptional ? NULLISH : NONE)
  );
}

function kindsOfDocumentedType(type: string, depth: number): ObservedKinds {
  const element = /^([^|]+)\[\]$|^array\.?<(.*)>$|^\[(.*)\]$/.exec(type)?.slice(1).find(Boolean);
  if (element) return depth === 0 ? USED_AS_ARRAY : kindsOfDocumentedType(element, depth - 1);
  if (type.includes('|'))
    return type.split('|').reduce((all, each) => all | kindsOfDocumentedType(each, depth), NONE);
  const observed = NAMED[type.replace(/\.?<.*/, '')] ?? NONE;
  return depth === 0 ? observed : observed & STRING;
}

/** The comment above the statement, method or property that holds a function. */
function documentationOf(owner: Node, analysis: FileAnalysis): string {
  const holders = [owner, ...analysis.ancestorsOf(owner).slice(0, 3)];
  const end = holders.findIndex(({ type }) =>
    /^(Program|BlockStatement|ClassBody|ObjectExpression)$/.test(type),
  );
  return analysis.commentAbove(holders[end < 0 ? holders.length - 1 : end - 1] ?? owner);
}
