import type { Node } from '../../syntax/nodes.ts';
import { headOf, locate, takesPlainValue } from '../tree/evaluation.ts';
import { isFunctionBoundary } from '../tree/search.ts';
import { blocksCodeMotion, shadows } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';

/* Where a value can move to, and still be the same value with the same effects. */

type Test = (node: Node) => boolean;

/**
 * Whether a statement evaluates the mention before anything that the value must not be moved past.
 */
export function isFirstEffect(node: Node, isMention: Test, mayPass: Test): boolean {
  const head = headOf(node);
  const found = head && locate(head, isMention);
  return !!found && takesPlainValue(found) && found.earlier.every(mayPass);
}

export function doesNothing(node: Node, mayPass: Test): boolean {
  if (node.type !== 'VariableDeclaration') return node.type === 'FunctionDeclaration';
  return (
    !node.kind.endsWith('using') &&
    node.declarations.every(
      ({ id, init }) =>
        id.access === 'declare' && !isSeenEarly(id.variable) && (!init || mayPass(init)),
    )
  );
}

/** Whether a call could tell if it comes before or after the variable's declaration. */
function isSeenEarly(variable: Variable | undefined): boolean {
  return !!variable && (variable.usedBeforeDeclaration || variable.captured || !!variable.escapes);
}

/** Code that may run later, twice, or with other meanings for some names. */
export function blocksInlining(node: Node): boolean {
  if (node.type === 'BlockStatement') return blocksCodeMotion(node.body);
  if (node.type === 'SwitchStatement')
    return node.cases.some(({ consequent }) => blocksCodeMotion(consequent));
  if (node.type === 'CatchClause') return shadows(node.param);
  if (node.type === 'UnaryExpression')
    return node.operator === 'delete' && node.argument.type === 'Identifier';
  return (
    node.site !== undefined ||
    node.type === 'ClassBody' ||
    (isFunctionBoundary(node) && !node.runsAtOnce)
  );
}
