import type { Node } from '../../syntax/nodes.ts';
import { walk } from '../../syntax/walk.ts';
import type { SourceText } from './source-text.ts';

/** A statement that starts like this would continue one before it that has no semicolon. */
export const CONTINUES_PREVIOUS = /^[[(`+\-/*<]/;

/** A slash that opens a comment starts no statement: an `else` may follow such a semicolon. */
const LEADING_SEMICOLON = /^[ \t]*;(?=[ \t]*(?:[[(`+\-<]|\/(?![/*])))/gm;

/**
 * Code without semicolons writes `;[a, b] = …`. The parser gives that semicolon to the statement on
 * the line before, which would drag the line break along wherever it went. This takes it back.
 */
export function detachLeadingSemicolons(program: Node, source: SourceText): void {
  const ends = new Set(
    [...source.text.matchAll(LEADING_SEMICOLON)].map((match) => match.index + match[0].length),
  );
  if (ends.size === 0) return;
  const ending: Node[] = [];
  walk(program, (node) => {
    if (node.type === 'EmptyStatement') ends.delete(node.end);
    else if (ends.has(node.end) && /Statement$|Declaration$|Case$/.test(node.type))
      ending.push(node);
  });
  for (const node of ending)
    if (ends.has(node.end)) node.end = source.previousTokenEnd(node.end - 1);
}

/** Whether nothing on the next line could be taken for a part of the statement. */
export function isTerminated(node: Node, printed: string): boolean {
  return printed.endsWith(';') || endsWithBlock(node);
}

function endsWithBlock(node: Node): boolean {
  if (node.type === 'IfStatement') return endsWithBlock(node.alternate ?? node.consequent);
  if (node.type === 'LabeledStatement') return endsWithBlock(node.body);
  return /^(Block|Switch|Try)Statement$|^(Function|Class)Declaration$/.test(node.type);
}
