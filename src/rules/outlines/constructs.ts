import type { Region } from '../../analysis/region.ts';
import { NODE_TYPES, PART } from '../../syntax/node-types.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isLoop } from '../../syntax/shapes.ts';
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

/** The constructs of a region. Those inside one that it leaves out take that one's place. */
export function constructsOfSolution({ files, includes, focus }: Region): Construct[] {
  return files.flatMap((file) => {
    const included = (construct: Construct): Construct[] => {
      const inner = construct.inner.flatMap(included);
      const isIncluded = includes(file, construct.node) || !!focus?.starts.has(construct.node);
      return isIncluded ? [{ ...construct, inner }] : inner;
    };
    return constructsIn(file.program.body, () => true).flatMap(included);
  });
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
