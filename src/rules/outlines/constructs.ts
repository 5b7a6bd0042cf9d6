import type { Run } from '../index.ts';
import { NODE_TYPES, PART } from '../../syntax/node-types.ts';
import type { Node, Program } from '../../syntax/nodes.ts';
import { isClass, isFunction, isLoop } from '../../syntax/shapes.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { kindOf, statementsIn } from '../patterns/normal-form.ts';

/** Where a construct stands in the one around it. Only loops and `if` have more than one slot. */
export type Slot = 'anywhere' | 'body' | 'else';

/** A template and a solution are both reduced to a tree of these. */
export interface Construct {
  kind: string;
  node: Node;
  slot: Slot;
  inner: Construct[];
}

/** A node that does not count is looked through, as blocks and declarators always are. */
export function constructsIn(nodes: readonly Node[], counts: (node: Node) => boolean): Construct[] {
  const outermost: Construct[] = [];

  function add(node: Node, slot: Slot, list: Construct[], kind = kindOfConstruct(node)): void {
    if (kind === undefined || !counts(node)) {
      forEachPart(node, (part) => add(part, slot, list));
      return;
    }
    const inner: Construct[] = [];
    list.push({ kind, node, slot, inner });
    forEachPart(node, (part, key) => {
      add(part, slotOf(node, key), inner, key === 'finalizer' ? 'finally' : undefined);
    });
    if (node.type === 'IfStatement' && node.alternate) {
      inner.push({ kind: 'else', node: node.alternate, slot: 'else', inner: [] });
    }
  }

  for (const node of nodes) add(node, 'anywhere', outermost);
  return outermost;
}

/** The constructs of a solution, or of those functions in it that `in` covers. */
export function constructsOfSolution(program: Program, run?: Run): Construct[] {
  const all = constructsIn(program.body, () => true);
  if (!run) return all;
  const isCovered = (node: Node): boolean =>
    run.starts.has(node) || (run.reached.has(node) && (isFunction(node) || isClass(node)));
  const covered = (construct: Construct): Construct[] => {
    const { node, inner } = construct;
    if (!isCovered(node)) return inner.flatMap(covered);
    if (!isClass(node)) return [construct];
    // Constructing a class runs its fields, but not all of its methods.
    const running = inner.flatMap((member) => (isFunction(member.node) ? covered(member) : member));
    return [{ ...construct, inner: running }];
  };
  return all.flatMap(covered);
}

function forEachPart(node: Node, visit: (part: Node, key: string) => void): void {
  forEachChild(node, (child, key) => {
    if (key !== 'body' || node.type !== 'ArrowFunctionExpression') visit(child, key);
    else for (const statement of statementsIn(node)) visit(statement, key);
  });
}

function slotOf(node: Node, key: string): Slot {
  if (isLoop(node)) return key === 'body' ? 'body' : 'anywhere';
  return node.type === 'IfStatement' && key !== 'test' ? 'body' : 'anywhere';
}

function kindOfConstruct(node: Node): string | undefined {
  switch (node.type) {
    case 'Identifier':
    case 'PrivateIdentifier':
    case 'Literal':
    case 'Property':
    case 'MethodDefinition':
    case 'ChainExpression':
      return undefined;
    // Which operator is used does not count, so neither does the node type that it brings.
    case 'BinaryExpression':
    case 'LogicalExpression':
      return 'operation';
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'Literal' ? undefined : 'operation';
    case 'AssignmentExpression':
    case 'UpdateExpression':
      return 'assignment';
    case 'CatchClause':
    case 'SwitchCase':
    case 'PropertyDefinition':
    case 'StaticBlock':
      return node.type;
    default:
      return NODE_TYPES[node.type] === PART ? undefined : kindOf(node);
  }
}

/** The constructs and all that they hold, outer before inner. */
export function allOf(constructs: readonly Construct[]): Construct[] {
  return constructs.flatMap((construct) => [construct, ...allOf(construct.inner)]);
}
