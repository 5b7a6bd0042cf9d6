import { positionsIn } from '../../../syntax/positions.ts';
import { SourceError } from '../../../syntax/source-error.ts';
import type { SyntaxNode } from './syntax-node.ts';

/**
 * A grammar forgives some mistakes: it reads a stray `else` or `end` as a name.
 *
 * @throws {SourceError} at the first node that `isMisplaced` picks
 */
export function refusing(
  root: SyntaxNode,
  text: string,
  isMisplaced: (node: SyntaxNode) => boolean,
): SyntaxNode {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.namedChildren);
  const [first] = nodes.filter(isMisplaced).sort((a, b) => a.start - b.start);
  if (!first) return root;
  const [word = ''] = /^\S{1,30}/.exec(first.text) ?? [];
  throw new SourceError(
    'syntax-error',
    `\`${word}\` cannot stand here.`,
    positionsIn(text)(first.start),
  );
}

const C_KEYWORD = /^(else|if|while|for|do|return|switch|case|break|continue)$/;

/** A keyword of C or Java that was read as a name, or a statement outside any function. */
export function isMisplacedInC({ type, text, parent }: SyntaxNode): boolean {
  if (type.endsWith('identifier')) return C_KEYWORD.test(text);
  return parent?.parent === undefined && /^(if|while|for|do|return|switch)_statement$/.test(type);
}
