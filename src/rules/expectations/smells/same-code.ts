import type { Program } from '../../../analysis/program.ts';
import { toMulangJson } from '../tree/json.ts';
import { termsIn, type Term } from '../tree/terms.ts';
import { isJavaScript, textAt } from '../tree/written.ts';

const LAYOUT = /^(start|end|loc|range|extra|raw|\w*[cC]omments)$/;

/** Whether two terms differ only in layout, comments and the spelling of literals. */
export function isSameCode(program: Program, one: Term, other: Term): boolean {
  if (one.tag !== other.tag) return false;
  if (isJavaScript(one)) return isSameNode(one.node, other.node);
  return fingerprintOf(program, one) === fingerprintOf(program, other);
}

/** An `Other` does not hold all that is written in it, such as the words of a template. */
export function fingerprintOf(program: Program, root: Term): string {
  const unread = termsIn(root).flatMap(({ tag, node }) =>
    tag === 'Other' ? textAt(program, node).replace(/\s+/g, ' ') : [],
  );
  return JSON.stringify([toMulangJson(root), unread]);
}

function isSameNode(one: unknown, other: unknown): boolean {
  if (!isObject(one) || !isObject(other)) return one === other;
  const keys = Object.keys({ ...one, ...other });
  return keys.every((key) => LAYOUT.test(key) || isSameNode(one[key], other[key]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
