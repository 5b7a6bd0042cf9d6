import type { Node } from '../syntax/nodes.ts';
import type { Path } from '../syntax/paths.ts';
import type { Files } from './files.ts';
import { globalPathOf } from './value-flow.ts';

/** `{ ...source }` or `Object.assign(target, source)`: one object takes the members of another. */
export interface Copy {
  target: Node;
  source: Node;
  /** Whether it runs whenever the code before it does, and so replaces what that defined. */
  isCertain: boolean;
}

export function copiesAt({ node, parent }: Path, program: Files): Copy[] {
  if (node.type === 'SpreadElement' && parent?.node.type === 'ObjectExpression')
    return [{ target: parent.node, source: node.argument, isCertain: true }];
  if (node.type !== 'CallExpression' || globalPathOf(node.callee, program) !== 'Object.assign')
    return [];
  const [target, ...sources] = node.arguments;
  const isCertain = target?.type === 'ObjectExpression' || parent?.parent?.node.type === 'Program';
  return target ? sources.map((source) => ({ target, source, isCertain })) : [];
}
