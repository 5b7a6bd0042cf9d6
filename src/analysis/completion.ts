import type { Node } from '../syntax/nodes.ts';
import { isFunction, isLoop } from '../syntax/shapes.ts';
import { walk } from '../syntax/walk.ts';
import { truthOf } from './constants.ts';
import type { Scopes } from './scope.ts';

/** Whether the statement after this one can be reached from it. */
export function canComplete(statement: Node, names: Pick<Scopes, 'bindingOf'>): boolean {
  const completes = (node: Node | null | undefined): boolean => !node || canComplete(node, names);
  switch (statement.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return false;
    case 'BlockStatement':
      return statement.body.every(completes);
    case 'IfStatement': {
      const truth = truthOf(statement.test, names);
      return (
        (truth !== false && completes(statement.consequent)) ||
        (truth !== true && completes(statement.alternate))
      );
    }
    case 'TryStatement': {
      const { block, handler, finalizer } = statement;
      return completes(finalizer) && (completes(block) || (!!handler && completes(handler.body)));
    }
    case 'SwitchStatement': {
      const { cases } = statement;
      const isExhaustive = cases.some(({ test }) => !test);
      return (
        !isExhaustive || hasBreak(statement) || (cases.at(-1)?.consequent.every(completes) ?? true)
      );
    }
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return (!!statement.test && truthOf(statement.test, names) !== true) || hasBreak(statement);
    default:
      return true;
  }
}

/** A labelled `break` may be for this statement too. */
function hasBreak(statement: Node): boolean {
  const inner: Node[] = [];
  const breaks: Node[] = [];
  walk(statement, (node) => {
    if (node !== statement && (isLoop(node) || node.type === 'SwitchStatement')) inner.push(node);
    const isOwn = (): boolean =>
      !inner.some(({ start, end }) => start <= node.start && node.end <= end);
    if (node.type === 'BreakStatement' && (node.label || isOwn())) breaks.push(node);
    return !isFunction(node) && breaks.length === 0;
  });
  return breaks.length > 0;
}
