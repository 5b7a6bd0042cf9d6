import type { Node } from '../../syntax/nodes.ts';
import { walk } from '../../syntax/walk.ts';
import type { SourceText } from './source-text.ts';

export interface Style {
  newline: string;
  /** One level. */
  indent: string;
  quote: string;
  semicolon: ';' | '';
  /** Past this, the arguments of a call get a line each. */
  lineWidth: number;
  /** Whether a comparison that has moved gets parentheses, lest it be read as type arguments. */
  guardsAngleBrackets?: boolean;
}

/** What the file mostly does. */
export function detectStyle(program: Node, source: SourceText): Style {
  const { text } = source;
  const indents: string[] = [];
  const quotes: string[] = [];
  const endings: Style['semicolon'][] = [];

  walk(program, (node, parent) => {
    if (
      node.type === 'Literal' &&
      typeof node.value === 'string' &&
      parent?.type !== 'JSXAttribute'
    ) {
      quotes.push(text.charAt(node.start));
    }
    if (node.type !== 'BlockStatement' && node.type !== 'Program') return;
    for (const { type, end } of node.body) {
      if (TAKES_SEMICOLON.has(type)) endings.push(text.charAt(end - 1) === ';' ? ';' : '');
    }
    const [first] = node.body;
    if (!parent || !first || !source.startsLine(first.start)) return;
    const [outer, inner] = [source.indentAt(node.end - 1), source.indentAt(first.start)];
    if (inner.startsWith(outer) && inner !== outer) indents.push(inner.slice(outer.length));
  });

  return {
    newline: commonest(text.match(/\r\n?|\n/g) ?? [], '\n'),
    indent: commonest(indents, /^\t/m.test(text) ? '\t' : '  '),
    quote: commonest(quotes, '"'),
    lineWidth: /^(?!.*(\/\/|\*)).{91}/m.test(text) ? 100 : 90,
    semicolon: commonest(endings, text.includes(';') || endings.length === 0 ? ';' : ''),
  };
}

const TAKES_SEMICOLON = new Set<Node['type']>([
  'ExpressionStatement',
  'VariableDeclaration',
  'ReturnStatement',
  'ThrowStatement',
  'ImportDeclaration',
]);

function commonest<Choice>(choices: readonly Choice[], fallback: Choice): Choice {
  const counts = new Map([[fallback, 0]]);
  for (const choice of choices) counts.set(choice, (counts.get(choice) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}
