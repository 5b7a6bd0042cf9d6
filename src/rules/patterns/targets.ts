import type { Node, Span } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import type { Path } from '../../syntax/paths.ts';
import { contains, firstFrom } from '../../syntax/spans.ts';
import { spanOf } from './captured-text.ts';
import { nodesOf, type Capture } from './captures.ts';
import { isStatement } from './fit.ts';
import { HOLE } from './normal-form.ts';
import type { Match } from './pattern.ts';
import type { Replacement, Slot } from './replacement.ts';
import { OWNER } from './template.ts';

export const REASONS = {
  loose: 'it has code or types that the pattern does not mention, and they would be lost',
  comment: 'a comment in it would be lost',
  notStatement: 'it is part of an expression, and only a whole statement can be replaced like this',
  method: 'it is the body of a method, which cannot be replaced without its name',
  exported: 'it is exported, and the replacement could not be',
  misfit: 'what it captures cannot stand where the replacement puts it',
  overlap: 'it overlaps a match that was replaced',
};

/** A match that can be replaced, with the code that the replacement takes the place of. */
export interface Target extends Span {
  match: Match;
  path: Path;
}

/** What to replace for a match, or the reason to leave it. */
export function targetOf(
  match: Match,
  file: SourceFile,
  replacement: Replacement,
  needsStatement: boolean,
): Target | string {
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
  if (isStatement(path.node) && !keepsExport(path, replacement)) return REASONS.exported;
  if (!replacement.slots.every((slot) => fills(slot, match))) return REASONS.misfit;
  const target = { start, end, match, path };
  return losesComment(target, file) ? REASONS.comment : target;
}

/** Otherwise `export` would be left in front of some other code. */
function keepsExport({ parent, key }: Path, { statements: [first] }: Replacement): boolean {
  if (key !== 'declaration') return true;
  if (parent?.node.type === 'ExportDefaultDeclaration')
    return /^(Function|Class)|Expression/.test(first?.type ?? '');
  return first?.type.endsWith('Declaration') ?? false;
}

/** Whether what was captured can stand where the replacement has it. */
function fills({ name, path }: Slot, match: Match): boolean {
  const capture = match.captures.get(name);
  const nodes = capture ? nodesOf(capture) : [];
  if (nodes[0] === HOLE || nodes.at(-1) === HOLE) return false;
  const holder = path?.parent?.node.type;
  const takesValue =
    holder !== undefined && /^(Binary|Logical|Conditional|Unary|Member)/.test(holder);
  const isValue = (node: Node): boolean =>
    node.type === 'ExpressionStatement' || !(isStatement(node) || node.type === 'SpreadElement');
  return !takesValue || (nodes.length === 1 && nodes.every(isValue));
}

function losesComment(target: Target, file: SourceFile): boolean {
  const { comments } = file;
  const inside = comments.slice(firstFrom(comments, target.start), firstFrom(comments, target.end));
  const captures = [...target.match.captures].filter(([name]) => name !== OWNER);
  const kept = captures.flatMap(([, capture]) => withComments(capture, file) ?? []);
  return inside.some((comment) => !kept.some((span) => contains(span, comment)));
}

/** Captured statements take along the comments just above and below them. */
export function withComments(capture: Capture, file: SourceFile): Span | undefined {
  const span = spanOf(capture, file);
  if (!span || !nodesOf(capture).every(isStatement) || capture.list[0]?.type === 'BlockStatement')
    return span;
  return {
    start: capture.from === 0 ? startOfCommentsBefore(span.start, file) : span.start,
    end: capture.to === capture.list.length ? endOfCommentsAfter(span.end, file) : span.end,
  };
}

function startOfCommentsBefore(offset: number, { comments, text }: SourceFile): number {
  let start = offset;
  for (let index = firstFrom(comments, offset) - 1; ; index--) {
    const comment = comments[index];
    if (!comment || /\S/.test(text.slice(comment.end, start))) return start;
    start = comment.start;
  }
}

function endOfCommentsAfter(offset: number, { comments, text }: SourceFile): number {
  let end = offset;
  for (let index = firstFrom(comments, offset); ; index++) {
    const comment = comments[index];
    if (!comment || /\S/.test(text.slice(end, comment.start))) return end;
    end = comment.end;
  }
}
