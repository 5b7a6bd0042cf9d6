import type { Loop, Node } from '../../syntax/nodes.ts';
import { keepLoop, reportRewritten } from '../outcomes.ts';
import { anchorOf, block, labelled, when } from '../tree/build.ts';
import { jumpsTo, retarget } from '../tree/flow.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { loopUnder, mapAllLists, statementsOf } from '../tree/statements.ts';
import type { Unit } from '../unit.ts';
import { iterationOf } from './iteration-of.ts';

/**
 * A loop that awaits or yields cannot move into a helper. One that also never goes round twice
 * needs no helper, and becomes plain statements where it stands.
 */
export function unrollSinglePasses(body: Node[], unit: Unit): Node[] {
  return mapAllLists(body, (list) =>
    list.map((node) => {
      const loop = loopUnder(node);
      return (loop?.site?.singlePass && unroll(loop, loop.site, unit, anchorOf(node))) || node;
    }),
  );
}

function unroll(loop: Loop, site: LoopSite, unit: Unit, anchor?: number): Node | undefined {
  const { source } = unit.analysis;
  const iteration = iterationOf(loop, site, unit);
  if ('code' in iteration) {
    keepLoop(source, site, iteration);
    return undefined;
  }
  reportRewritten(source, site, [], [{ code: 'never-repeats', at: loop.start }]);

  const { setup, prelude, test, testsLast, bind } = iteration;
  // Not `done`: the block may end up inside a helper, which has a label of that name.
  const done = { ...site.exit, name: unit.names.claim(['once']), generated: true };
  const body = statementsOf(loop.body)
    .filter((node, index, all) => node.target !== site.exit || index < all.length - 1)
    .map((node) => retarget(node, new Map([[site.exit, done]])));
  const pass = bind.length > 0 ? block([...bind, block(body)]) : block(body);
  const code = [...setup, ...prelude, test && !testsLast ? when(test, pass) : pass];
  return { ...(jumpsTo(code, done) ? labelled(done, [block(code)]) : block(code)), anchor };
}
