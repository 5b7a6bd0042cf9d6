import type { Node } from '../../syntax/nodes.ts';
import { bindOuterAssignments } from '../simplify/bind-assignments.ts';
import { liftWritesIn } from '../simplify/lift-writes.ts';
import { mergeOuterBranches } from '../simplify/merge-branches.ts';
import type { Unit } from '../translate/place.ts';
import { isWrite, runsOnItsOwn, variablesIn } from '../tree/search.ts';
import { isSplittable, type Variable } from '../tree/variable.ts';

const MOST_ATTEMPTS = 3;

/**
 * Turns the assignments around the loops into constants too. A variable that would still be
 * assigned afterwards is left as the student wrote it: half a change reads worse than none.
 */
export function bindOuterVariables(body: Node[], unit: Unit): Node[] {
  for (let attempt = 0; attempt < MOST_ATTEMPTS && assignedIn(body).length > 0; attempt++) {
    const bound = bindOuterAssignments(mergeOuterBranches(liftWritesIn(body, unit), unit));
    const left = new Set(assignedIn(bound).map(({ binding }) => binding));
    const stubborn = assignedIn(body).filter(({ binding }) => left.has(binding));
    if (stubborn.length === 0) return bound;
    for (const variable of stubborn) variable.keepsAssignments = true;
  }
  return body;
}

function assignedIn(body: Node[]): Variable[] {
  return [...variablesIn(body, isWrite, runsOnItsOwn)].filter(isSplittable);
}
