import type { Loop, Node } from '../../syntax/nodes.ts';
import { isLoop } from '../../syntax/shapes.ts';
import { walk } from '../../syntax/walk.ts';
import { anchorOf, breakTo } from './build.ts';
import { transform } from './edit.ts';
import type { Label } from './loop-site.ts';
import { contains, endsStatementSearch } from './search.ts';

/** Whether control can reach the end of the statements. When in doubt, it can. */
export function completesNormally(statements: readonly Node[]): boolean {
  // What ends a list is nearly always its last statement.
  return !statements.findLast((node) => !statementCompletes(node));
}

function statementCompletes(node: Node): boolean {
  switch (node.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return false;
    case 'BlockStatement':
      return completesNormally(node.body);
    case 'IfStatement':
      return (
        !node.alternate || statementCompletes(node.consequent) || statementCompletes(node.alternate)
      );
    case 'LabeledStatement':
      return statementCompletes(node.body) || isBrokenOutOf(node);
    case 'SwitchStatement':
      return (
        node.cases.every(({ test }) => test) ||
        completesNormally(node.cases.at(-1)?.consequent ?? []) ||
        isBrokenOutOf(node)
      );
    case 'TryStatement':
      return (
        (!node.finalizer || statementCompletes(node.finalizer)) &&
        (statementCompletes(node.block) ||
          (!!node.handler && statementCompletes(node.handler.body)))
      );
    default:
      return !isLoop(node) || !isEndless(node) || isBrokenOutOf(node);
  }
}

/** `while (true)` and `for (;;)`, which only a jump can end. */
export function isEndless(loop: Loop): boolean {
  if (loop.type === 'ForOfStatement' || loop.type === 'ForInStatement') return false;
  return !loop.test || (loop.test.type === 'Literal' && loop.test.value === true);
}

export function isBrokenOutOf(node: Node): boolean {
  return node.exit !== undefined && jumpsTo([node], node.exit);
}

export function jumpsTo(statements: readonly Node[], label: Label): boolean {
  return contains(statements, ({ target }) => target === label, endsStatementSearch);
}

/** The first jump to each label outside the statements. */
export function escapingJumps(statements: readonly Node[]): Map<Label, Node> {
  const inside = new Set<Label | undefined>();
  const jumps = new Map<Label, Node>();
  for (const root of statements) {
    walk(root, (node) => {
      if (node.exit) inside.add(node.exit).add(node.site?.next);
      const { target } = node;
      if (target && !inside.has(target) && !jumps.has(target)) jumps.set(target, node);
      return !endsStatementSearch(node);
    });
  }
  return jumps;
}

/** Whether the statements always end in a `return` or a `throw`. */
export function endsFunction(statements: readonly Node[]): boolean {
  return !completesNormally(statements) && escapingJumps(statements).size === 0;
}

/** Makes jumps to some labels into breaks out of others. */
export function retarget(root: Node, labels: ReadonlyMap<Label, Label>): Node {
  return transform(root, (node) => {
    const label = node.target && labels.get(node.target);
    if (label) return breakTo(label, anchorOf(node));
    return endsStatementSearch(node) ? node : undefined;
  });
}
