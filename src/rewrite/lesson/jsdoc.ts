import type { Node } from '../../syntax/nodes.ts';
import type { Survey } from '../analyse/survey.ts';
import { BIGINT, MAP, NONE, NULLISH, NUMBER, SET, STRING } from '../tree/kinds.ts';
import { GENERATOR, USED_AS_ARRAY, type Signs } from './signs.ts';

const NAMED: Partial<Record<string, Signs>> = {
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
export function documentedSigns(name: string, owner: Node, depth: number, survey: Survey): Signs {
  const tags = documentationOf(owner, survey).matchAll(/@param\s*\{([^}]*)\}\s*(\[?)([\w$]+)(=?)/g);
  const [, type, bracket, , fallback] = [...tags].find((tag) => tag[3] === name) ?? [];
  if (type === undefined) return NONE;
  const isOptional = depth === 0 && (bracket === '[' || type.endsWith('=')) && !fallback;
  return (
    signsOfType(type.replace(/[\s=()]/g, '').toLowerCase(), depth) | (isOptional ? NULLISH : NONE)
  );
}

function signsOfType(type: string, depth: number): Signs {
  const element = /^([^|]+)\[\]$|^array\.?<(.*)>$|^\[(.*)\]$/.exec(type)?.slice(1).find(Boolean);
  if (element) return depth === 0 ? USED_AS_ARRAY : signsOfType(element, depth - 1);
  if (type.includes('|'))
    return type.split('|').reduce((all, each) => all | signsOfType(each, depth), NONE);
  const signs = NAMED[type.replace(/\.?<.*/, '')] ?? NONE;
  return depth === 0 ? signs : signs & STRING;
}

/** The comment above the statement, method or property that holds a function. */
function documentationOf(owner: Node, survey: Survey): string {
  const holders = [owner, ...survey.ancestorsOf(owner).slice(0, 3)];
  const end = holders.findIndex(({ type }) =>
    /^(Program|BlockStatement|ClassBody|ObjectExpression)$/.test(type),
  );
  return survey.commentAbove(holders[end < 0 ? holders.length - 1 : end - 1] ?? owner);
}
