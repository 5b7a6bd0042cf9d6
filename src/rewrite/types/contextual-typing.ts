import type { Node } from '../../syntax/nodes.ts';
import { isFunction, staticName } from '../../syntax/shapes.ts';
import { argumentsOf } from './type-nodes.ts';

/** Whether the type of an expression may depend on the type that is expected of it. */
export function needsContext(node: Node | null | undefined): boolean {
  if (!node) return false;
  switch (node.type) {
    case 'ArrayExpression':
      return (
        node.elements.some((each) => each?.type !== 'SpreadElement') || node.elements.length === 0
      );
    case 'ObjectExpression':
      return node.properties.some((each) => each.type === 'Property' && needsContext(each.value));
    case 'Literal':
      return typeof node.value === 'string' || typeof node.value === 'boolean';
    case 'NewExpression':
      return argumentsOf(node).length === 0 && node.arguments.every(needsContext);
    case 'CallExpression':
      // A generic function hands what is expected of it on to its arguments.
      return node.arguments.some((each) => {
        const value = isFunction(each) ? each.body : each;
        return value?.type !== 'Literal' && needsContext(value);
      });
    case 'ConditionalExpression':
      return needsContext(node.consequent) || needsContext(node.alternate);
    case 'LogicalExpression':
      return needsContext(node.right);
    default:
      return isFunction(node);
  }
}

/** Whether `const x = node` could give `x` a narrower type than `let` does, as for `Colour.Red`. */
export function mayHaveLiteralType(node: Node | null | undefined): boolean {
  if (node?.type === 'MemberExpression')
    return /^[A-Z]/.test(staticName(node.property, node.computed) ?? '');
  if (node?.type === 'Identifier') {
    const { kind, declarations } = node.variable?.binding ?? {};
    const declarator = declarations?.[0]?.node;
    const init = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
    return kind !== 'parameter' && (init?.type === 'Identifier' || mayHaveLiteralType(init));
  }
  return (
    !node ||
    !/^(Call|New|Await|Array|Object|Binary|Chain|This|TSAs|TSNonNull)Expression$/.test(node.type)
  );
}
