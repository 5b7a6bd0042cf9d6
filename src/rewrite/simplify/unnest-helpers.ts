import type { Node } from '../../syntax/nodes.ts';
import { isHelper, type HelperNode } from '../tree/helper.ts';
import { contains, declaredIn, variablesIn } from '../tree/search.ts';
import { mapAllLists, mapHelperBody, statementsOf } from '../tree/statements.ts';

/**
 * Of two loops in a row, the second is translated inside the first one's helper. This moves its
 * helper out again.
 */
export function unnestHelpers(body: Node[]): Node[] {
  return mapAllLists(body, (list) =>
    list.flatMap((node) => (isHelper(node) ? unnest(node) : [node])),
  );
}

function unnest(outer: HelperNode): Node[] {
  const { loop } = outer.helper.site;
  const later = statementsOf(outer.body).filter(
    (node) =>
      isHelper(node) &&
      node.helper.site.loop.start >= loop.end &&
      !contains(node, ({ neededNarrowing }) => !!neededNarrowing),
  );
  if (later.length === 0) return [outer];

  const without = (moved: Node[]): Node =>
    mapHelperBody(outer, (list) => list.filter((node) => !moved.includes(node)));
  const staying = declaredIn(without(later));
  const needsOuter = [...variablesIn(later)].some((variable) => staying.has(variable));
  return needsOuter ? [outer] : [without(later), ...later];
}
