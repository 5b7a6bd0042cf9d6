import type { Node } from '../../syntax/nodes.ts';
import { contains, findAll, variablesIn } from '../tree/search.ts';
import type { Variable } from '../tree/variable.ts';

/** Whether the code after a branching statement would still type-check inside each of its branches. */
export function checksInEachBranch(node: Node, rest: Node[]): boolean {
  return !reliesOnExhaustiveSwitch(node, rest) && !comparesNarrowed(node, rest);
}

/** Right after `direction = -1`, a `1 | -1` is just `-1`, and `direction === 1` is an error. */
function comparesNarrowed(node: Node, rest: Node[]): boolean {
  const narrowed = findAll(node, (part) => part.type === 'AssignmentExpression')
    .filter(({ left, right }) => narrows(right, left.variable))
    .map(({ left }) => left.variable);
  const isNarrowed = ({ variable }: Node): boolean => narrowed.includes(variable);
  return contains(rest, (part) =>
    part.type === 'BinaryExpression'
      ? /^[!=]==?$/.test(part.operator) && [part.left, part.right].some(isNarrowed)
      : part.type === 'SwitchStatement' && isNarrowed(part.discriminant),
  );
}

function narrows(value: Node, variable: Variable | undefined): boolean {
  const declared = variable?.binding?.declarations[0]?.identifier;
  if (!declared) return false;
  if (value.type === 'Literal' && typeof value.value === 'boolean') return true;
  const type = 'typeAnnotation' in declared ? declared.typeAnnotation : undefined;
  const mayBeUnion =
    type?.type === 'TSTypeAnnotation' && !type.typeAnnotation.type.endsWith('Keyword');
  return mayBeUnion && /^(Literal|UnaryExpression|MemberExpression)$/.test(value.type);
}

/**
 * TypeScript may know that a `switch` without `default` always takes a case. A copy of the rest for
 * when it takes none would see a subject of type `never`, and variables that were never assigned.
 */
function reliesOnExhaustiveSwitch(node: Node, rest: Node[]): boolean {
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
