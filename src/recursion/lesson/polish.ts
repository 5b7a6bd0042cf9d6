import type { Node } from '../../syntax/nodes.ts';
import { hasBlankLine } from '../print/source-text.ts';
import type { Unit } from '../translate/place.ts';
import { isNew, isUntouched, mapChildren, withFields } from '../tree/edit.ts';
import { isHelper } from '../tree/marks.ts';
import { mapLists } from '../tree/statements.ts';

/** Matters of form that only the lesson's passes give rise to. */
export function polish(body: Node[], { owner, sites, survey }: Unit): Node[] {
  const isAiry = sites.length > 1 || hasBlankLine(survey.source.text.slice(owner.start, owner.end));
  const setOff = (list: Node[]): Node[] =>
    list.map((node) =>
      isHelper(node) ? { ...node, standsApart: isAiry } : mapLists(node, setOff),
    );
  return setOff(body.map(withoutNestedSpreads));
}

/** `[...[...found, a], b]` is `[...found, a, b]`. */
function withoutNestedSpreads(original: Node): Node {
  if (isUntouched(original)) return original;
  const node = mapChildren(original, withoutNestedSpreads);
  if (!isNew(node)) return node;
  if (node.type === 'ArrayExpression')
    return withFields(node, {
      elements: node.elements.flatMap((each) => spreadParts(each, node) ?? [each]),
    });
  if (node.type === 'ObjectExpression')
    return withFields(node, {
      properties: node.properties.flatMap((each) => spreadParts(each, node) ?? [each]),
    });
  return node;
}

function spreadParts(part: Node | null, whole: Node): Node[] | undefined {
  const inner = part?.type === 'SpreadElement' && isNew(part) ? part.argument : undefined;
  if (inner?.type !== whole.type) return undefined;
  if (inner.type === 'ObjectExpression') return inner.properties;
  return inner.type === 'ArrayExpression' && inner.elements.every((each) => each !== null)
    ? inner.elements
    : undefined;
}
