import type { Span } from '../../syntax/nodes.ts';
import { spanWithParentheses } from '../../syntax/parentheses.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { nodesOf, type Capture, type Captures } from './captures.ts';
import { OWNER } from './template.ts';

/** Where a capture's code is, or undefined for an empty run. */
export function spanOf(capture: Capture, { text }: SourceFile): Span | undefined {
  const nodes = nodesOf(capture);
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last) return undefined;
  if (first === last) {
    const isNameAlone = capture.withoutType && first.type === 'Identifier';
    return isNameAlone ? { start: first.start, end: first.start + first.name.length } : first;
  }
  return {
    start: spanWithParentheses(first, text).start,
    end: spanWithParentheses(last, text).end,
  };
}

/** The code of each capture, by its name without the dollars. */
export function capturedTexts(captures: Captures, file: SourceFile): Record<string, string> {
  const named = [...captures].filter(([name]) => name !== OWNER);
  return Object.fromEntries(
    named.map(([name, capture]) => {
      const span = spanOf(capture, file);
      return [name, span ? file.text.slice(span.start, span.end) : ''];
    }),
  );
}
