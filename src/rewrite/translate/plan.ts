import type { Loop } from '../../syntax/nodes.ts';
import type { Helper } from '../tree/helper.ts';
import type { Variable } from '../tree/variable.ts';
import type { Ending } from './ending.ts';
import type { Iteration } from './iteration.ts';

/** Everything that is decided about a loop before any code is built for it. */
export interface Plan {
  /** The loop, without its `var` declarations. */
  loop: Loop;
  helper: Helper;
  iteration: Iteration;
  ending: Ending;
  /** The `var`s to declare in front of it. */
  hoisted: Variable[];
  /** Changed by the loop, and carried from one iteration to the next. */
  parameters: Variable[];
  /** Changed by the loop, but always before they are read: each iteration can have its own. */
  locals: Variable[];
  /** Changed by the loop where they are, because something else can see them. */
  shared: Variable[];
  /** What a `catch` or `finally` around the loop can see. */
  liveOnThrow: ReadonlySet<Variable>;
  /** Whether the helper needs a block of its own, to keep its names from other code. */
  isolated: boolean;
}
