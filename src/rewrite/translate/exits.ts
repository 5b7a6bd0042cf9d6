import type { Node } from '../../syntax/nodes.ts';
import { mention } from '../tree/build.ts';
import type { Label } from '../tree/loop-site.ts';
import type { Variable } from '../tree/variable.ts';

/** Both ends of each way out of a helper: what it returns, and what its caller does with that. */
export interface Exits {
  done: Node[];
  jumps: Map<Label, Node[]>;
  /** Adapts the loop's own `return` statements. */
  returnsIn: (body: Node[]) => Node[];
  receive: (call: Node) => Node[];
}

export function entriesOf(results: Variable[], access: 'read' | 'write'): [string, Node][] {
  return results.map((variable) => [keyOf(variable), mention(variable, access)]);
}

export function keyOf(variable: Variable): string {
  return variable.binding?.name ?? variable.name;
}
