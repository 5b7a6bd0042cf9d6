import type { Node } from '../../syntax/nodes.ts';
import { walk } from '../../syntax/walk.ts';
import { isRead, isWrite } from '../tree/search.ts';
import { isPrivate, type Variable } from '../tree/variable.ts';

export interface Counts {
  reads: number;
  writes: number;
  declarations: number;
}

/** How often each variable is mentioned in a function, kept up to date as code comes and goes. */
export class Usage {
  private readonly counts = new Map<Variable, Counts>();

  constructor(body: Node[]) {
    for (const node of body) this.add(node);
  }

  of(variable: Variable): Counts {
    let counts = this.counts.get(variable);
    if (!counts) this.counts.set(variable, (counts = { reads: 0, writes: 0, declarations: 0 }));
    return counts;
  }

  add(code: Node, times = 1): void {
    walk(code, (node) => {
      if (!node.variable) return;
      const counts = this.of(node.variable);
      if (isRead(node)) counts.reads += times;
      if (isWrite(node)) counts.writes += times;
      if (node.access === 'declare') counts.declarations += times;
    });
  }

  /** Whether a variable has one value for as long as it can be read. */
  readonly isInvariant = ({ variable }: Node): boolean =>
    variable !== undefined &&
    (variable.role !== 'source' || isPrivate(variable)) &&
    this.of(variable).writes === 0;
}
