import type { Node } from '../../syntax/nodes.ts';
import { variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';

/**
 * TypeScript may know that a `switch` without `default` always takes a case. A copy of the rest for
 * when it takes none would see a subject of type `never`, and variables that were never assigned.
 */
export function reliesOnExhaustiveSwitch(node: Node, rest: Node[]): boolean {
  if (node.type !== 'SwitchStatement' || node.cases.some(({ test }) => !test)) return false;
  const subjects =
    node.discriminant.type === 'MemberExpression' ? variablesIn(node.discriminant) : undefined;
  return [...variablesIn(rest)].some((each) => subjects?.has(each) || startsEmpty(each));
}

function startsEmpty({ binding }: Variable): boolean {
  const declarator = binding?.declarations[0]?.node;
  return (
    declarator?.type === 'VariableDeclarator' &&
    !binding?.references.some(({ access }) => access === 'initialise')
  );
}
