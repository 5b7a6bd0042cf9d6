import type { Span } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../syntax/path-index.ts';
import type { Path } from '../../syntax/paths.ts';
import { spanOf } from './captured-text.ts';
import { nodesOf, type Capture } from './captures.ts';
import { isStatement } from './fit.ts';
import type { Match } from './pattern.ts';

export const REASONS = {
  loose: 'it has code or types that the pattern does not mention, and they would be lost',
  comment: 'a comment in it would be lost',
  notStatement: 'it is part of an expression, and only a whole statement can be replaced like this',
  method: 'it is the body of a method, which cannot be replaced without its name',
  overlap: 'it overlaps a match that was replaced',
};

/** A match that can be replaced, with the code that the replacement takes the place of. */
export interface Target extends Span {
  match: Match;
  path: Path;
}

/** What to replace for a match, or the reason to leave it. */
export function targetOf(match: Match, file: SourceFile, needsStatement: boolean): Target | string {
  let path = match.nodes[0] && pathsOf(file.program).get(match.nodes[0]);
  if (!path) return REASONS.loose;
  if (path.node.type === 'FunctionExpression' && /[(<]/.test(file.text.charAt(path.node.start)))
    return REASONS.method;
  let { start, end } = match;
  if (needsStatement && !isStatement(path.node)) {
    if (path.parent?.node.type === 'ChainExpression') path = path.parent;
    if (path.parent?.node.type !== 'ExpressionStatement') return REASONS.notStatement;
    path = path.parent;
    ({ start, end } = path.node);
  }
  const kept = [...match.captures.values()].flatMap((capture) => withComments(capture, file) ?? []);
  const isLost = (comment: Span): boolean =>
    contains({ start, end }, comment) && !kept.some((span) => contains(span, comment));
  return file.comments.some(isLost) ? REASONS.comment : { start, end, match, path };
}

/** Captured statements take along the comments just above and below them. */
export function withComments(capture: Capture, file: SourceFile): Span | undefined {
  const span = spanOf(capture, file);
  if (!span || !nodesOf(capture).every(isStatement) || capture.list[0]?.type === 'BlockStatement')
    return span;
  let { start, end } = span;
  const isBlank = (from: number, to: number): boolean =>
    from <= to && file.text.slice(from, to).trim() === '';
  if (capture.from === 0)
    for (const comment of file.comments.toReversed())
      if (isBlank(comment.end, start)) start = comment.start;
  if (
    capture.to === capture.list.length &&
    /^\s*\}|^\s*\/[/*]/.test(file.text.slice(end, end + 200))
  )
    for (const comment of file.comments) if (isBlank(end, comment.start)) end = comment.end;
  return { start, end };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
