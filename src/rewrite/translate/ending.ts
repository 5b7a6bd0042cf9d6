import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { Label } from '../tree/loop-site.ts';
import type { Variable } from '../tree/variable.ts';

/** What a helper does when its loop is over. */
export type Ending = RestEnding | ResultEnding;

/** It runs the rest of the function, so that a `return` in the loop is simply a `return`. */
export interface RestEnding {
  kind: 'rest';
  code: Node[];
  /** The continuation of each label outside the loop that the loop or the rest jumps to. */
  jumps: Map<Label, Node[]>;
  hoisted: Variable[];
  /** Whether the first call is itself a tail call of the helper around it. */
  inTail: boolean;
}

/** It returns what is still needed and, if there are other ways out, says which one it took. */
export interface ResultEnding {
  kind: 'result';
  /** Absent if the loop can only be left by `return`, `throw` or a jump further out. */
  results: Variable[] | undefined;
  jumps: { jump: Node; target: Label; results: Variable[] }[];
  returns: NodeOf<'ReturnStatement'>[];
  /** In the lesson style: whether a bare result can tell the loop's one early way out from its end. */
  signal?: 'boolean' | 'object' | 'value' | undefined;
}

/** The code from outside the loop that goes into its helper. */
export function movedCode(ending: Ending): Node[] {
  return ending.kind === 'rest' ? [...ending.code, ...[...ending.jumps.values()].flat()] : [];
}
