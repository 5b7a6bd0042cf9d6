import type { Loop, Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import type { Position } from '../../syntax/positions.ts';
import { isLoop } from '../../syntax/shapes.ts';
import { walk } from '../../syntax/walk.ts';
import { GUEST } from '../guest.ts';
import type { Adapter, Wrapping } from '../instrument.ts';

/** The part of a loop's report that says what its rewrite assumed. */
export interface AssumingLoop extends Position {
  assumptions?: readonly { code: string }[];
}

/** `i` or `counts[word]`, which can be read once more to no effect. */
const PLAIN_OPERAND = /^[\p{ID_Continue}$.[\]]+$/u;

/**
 * Makes the original check what each loop's rewrite assumed, and nothing else. Shaping the arguments
 * would not do: `xs[k] < n` compares `undefined` for an ordinary array and an ordinary number.
 */
export function checkAssumptions(file: SourceFile, loops: readonly AssumingLoop[]): Adapter {
  const checks = new Map<Node, Wrapping[]>();
  for (const { node: loop } of pathsOf(file.program).values()) {
    if (!isLoop(loop)) continue;
    const { line, column } = file.positionAt(loop.start);
    const report = loops.find((each) => each.line === line && each.column === column);
    for (const { code } of report?.assumptions ?? [])
      for (const [node, wrappings] of checksFor(code, loop, file)) checks.set(node, wrappings);
  }
  return (node) => checks.get(node) ?? [];
}

/** The other assumptions hold for every generated input: plain data, with no getter and no alias. */
function checksFor(code: string, loop: Loop, { text }: SourceFile): [Node, Wrapping[]][] {
  const checks: [Node, Wrapping[]][] = [];
  if (code === 'ordinary-comparison' && 'test' in loop && loop.test) {
    walk(loop.test, (node) => {
      if (node.type === 'BinaryExpression' && /^[<>]=?$/.test(node.operator))
        checks.push([node, [through('left', node.left), through('right', node.right)]]);
    });
  } else if (code === 'numeric-step') {
    walk(loop, (node) => {
      if (node.type !== 'UpdateExpression') return;
      const operand = text.slice(node.argument.start, node.argument.end);
      if (PLAIN_OPERAND.test(operand))
        checks.push([node, [through('stepped', node, `${operand}, `)]]);
    });
  } else if (code === 'steady-collection' && loop.type === 'ForOfStatement' && !loop.await) {
    checks.push([loop, [through('collection', loop.right)]]);
  } else if (code === 'own-keys' && loop.type === 'ForInStatement') {
    checks.push([loop, [through('keyed', loop.right)]]);
  }
  return checks;
}

function through(check: string, { start, end }: Node, earlierArguments = ''): Wrapping {
  return { start, end, open: ` ${GUEST}.assumed.${check}(${earlierArguments}(`, close: '))' };
}
