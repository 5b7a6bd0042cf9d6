import type { Loop, Node } from '../../syntax/nodes.ts';
import { statementsOf } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';

/** Any kind of loop, taken apart into the same few pieces. */
export interface Iteration {
  /** Runs once, before the helper is declared. */
  setup: Node[];
  /** The variables of `setup` of which each iteration gets a copy. */
  counters: Variable[];
  /** Runs before each test. */
  prelude: Node[];
  /** Absent in an endless loop. */
  test: Node | undefined;
  testsLast: boolean;
  /** Gives the loop's variable its next element. */
  bind: Node[];
  update: Node[];
  /** An iterator that has to be closed if the loop stops early. */
  closes: Variable | undefined;
}

/** All that goes into the helper. */
export function repeatedCode(loop: Loop, { prelude, test, bind, update }: Iteration): Node[] {
  return [...prelude, ...(test ? [test] : []), ...bind, ...statementsOf(loop.body), ...update];
}
