import type { Node } from '../../syntax/nodes.ts';
import { isLoop } from '../../syntax/shapes.ts';

/** How a statement can hand control on within its function: `next`, `break`, `continue outer`… */
type Ending = string;

/** Whether some path reaches the end of the statements with no `return` or `throw`. */
export function fallsOffTheEnd(statements: readonly Node[]): boolean {
  return endingsOfList(statements).includes('next');
}

function endingsOfList(statements: readonly Node[]): Ending[] {
  const jumps = new Set<Ending>();
  for (const statement of statements) {
    for (const ending of endingsOf(statement)) jumps.add(ending);
    if (!jumps.delete('next')) return [...jumps];
  }
  return [...jumps, 'next'];
}

function endingsOf(node: Node, labels: readonly string[] = []): Ending[] {
  switch (node.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return [];
    case 'BreakStatement':
      return [node.label ? `break ${node.label.name}` : 'break'];
    case 'ContinueStatement':
      return [node.label ? `continue ${node.label.name}` : 'continue'];
    case 'BlockStatement':
      return endingsOfList(node.body);
    case 'WithStatement':
      return endingsOf(node.body);
    case 'IfStatement':
      return [
        ...endingsOf(node.consequent),
        ...(node.alternate ? endingsOf(node.alternate) : ['next']),
      ];
    case 'LabeledStatement': {
      const { name } = node.label;
      return stopping(`break ${name}`, endingsOf(node.body, [...labels, name]));
    }
    case 'SwitchStatement': {
      const cases = node.cases.map(({ consequent }) => endingsOfList(consequent));
      const runsOut = node.cases.every(({ test }) => test) || cases.at(-1)?.includes('next');
      const jumps = cases.flat().filter((ending) => ending !== 'next');
      return stopping('break', runsOut ? [...jumps, 'next'] : jumps);
    }
    case 'TryStatement': {
      const tried = [node.block, node.handler?.body].flatMap((one) => (one ? endingsOf(one) : []));
      const last = node.finalizer ? endingsOf(node.finalizer) : ['next'];
      return last.flatMap((ending) => (ending === 'next' ? tried : [ending]));
    }
    default: {
      if (!isLoop(node)) return ['next'];
      const repeats = ['next', 'continue', ...labels.map((label) => `continue ${label}`)];
      const endings = endingsOf(node.body);
      const jumps = endings.filter((ending) => !repeats.includes(ending));
      const isTested = node.type !== 'DoWhileStatement' || jumps.length < endings.length;
      const isEndless =
        'test' in node && (!node.test || (node.test.type === 'Literal' && !!node.test.value));
      return stopping('break', isTested && !isEndless ? [...jumps, 'next'] : jumps);
    }
  }
}

function stopping(jump: Ending, endings: Ending[]): Ending[] {
  return endings.map((ending) => (ending === jump ? 'next' : ending));
}
