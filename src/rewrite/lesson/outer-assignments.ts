import type { Node } from '../../syntax/nodes.ts';
import { isAssignment } from '../../analysis/scope.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { bindOuterAssignments } from '../simplify/bind-assignments.ts';
import { liftWritesIn } from '../simplify/lift-writes.ts';
import { mergeOuterBranches } from '../simplify/merge-branches.ts';
import type { LoopSite } from '../tree/loop-site.ts';
import { isFunctionBoundary, isInside, isWrite, variablesIn } from '../tree/search.ts';
import { isSplittable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';

const MOST_ATTEMPTS = 3;

/**
 * Turns the assignments around the loops into constants too. A variable that would still be
 * assigned afterwards is left as the student wrote it: half a change reads worse than none.
 */
export function bindOuterVariables(body: Node[], unit: Unit): Node[] {
  for (let attempt = 0; attempt < MOST_ATTEMPTS && assignedIn(body).length > 0; attempt++) {
    const bound = bindOuterAssignments(mergeOuterBranches(liftWritesIn(body, unit), unit));
    const left = new Set(assignedIn(bound).map(({ binding }) => binding));
    const stillAssigned = assignedIn(body).filter(({ binding }) => left.has(binding));
    if (stillAssigned.length === 0) return bound;
    for (const variable of stillAssigned) variable.keepsAssignments = true;
  }
  return body;
}

function assignedIn(body: Node[]): Variable[] {
  return [...variablesIn(body, isWrite, isFunctionBoundary)].filter(isSplittable);
}

/** More steps than this, each with a constant of its own, are harder to follow than one `let`. */
const LONGEST_CHAIN = 1;

/** Leaves a variable to the student's own assignments if it is worked out in many steps, and no loop carries it. */
export function keepLongChain(
  variable: Variable,
  sites: readonly LoopSite[],
  { ancestorsOf, source }: FileAnalysis,
): void {
  const { binding } = variable;
  const declarator = binding?.declarations[0]?.node;
  if (!binding || !declarator) return;
  const updates = binding.references.filter(isAssignment).map(({ identifier }) => identifier);
  const isCarried = sites.some(
    ({ loop }) => !isInside(declarator, loop.body) && updates.some((each) => isInside(each, loop)),
  );
  const steps = new Set(
    updates.map((each) =>
      [each, ...ancestorsOf(each)].findLast((outer) => !isInside(declarator, outer)),
    ),
  );
  // In TypeScript, `items = []` takes its type from the variable.
  const needsItsType =
    source.typescript &&
    binding.references.some(
      ({ access, writer }) =>
        access === 'write' &&
        !!writer &&
        'right' in writer &&
        /^(Array|Object|New)Expression$/.test(writer.right.type),
    );
  if (!isCarried && (steps.size > LONGEST_CHAIN || needsItsType)) variable.keepsAssignments = true;
}
