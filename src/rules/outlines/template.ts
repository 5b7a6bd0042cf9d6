import { ArgumentError } from '../../syntax/argument-error.ts';
import { assertText } from '../arguments.ts';
import type { Node } from '../../syntax/nodes.ts';
import { declaredFunctionIn } from '../patterns/normal-form.ts';
import { placeholderIn } from '../patterns/placeholders.ts';
import { readSnippet } from '../patterns/snippet.ts';
import { constructsIn, type Construct } from './constructs.ts';
import { hintsIn } from './hints.ts';

export interface Template {
  pieces: Construct[];
  hintFor: (piece: Construct) => string | undefined;
}

/** @throws {TypeError} if the text does not parse, or if every program would meet it */
export function readTemplate(template: string): Template {
  assertText(template, 'An outline');
  const { statements, comments, text } = readSnippet(template);
  const pieces = constructsIn(statements, asksForSomething);
  if (pieces.length === 0) {
    throw new ArgumentError(
      'This outline asks for nothing, so every program would meet it. ' +
        'Names and literals do not count: give it a construct, such as a loop or a call.',
    );
  }
  const hintAt = hintsIn(text, comments);
  return { pieces, hintFor: ({ node }) => hintAt(node.start) };
}

function asksForSomething(node: Node): boolean {
  if (placeholderIn(node)) return false;
  if (node.type === 'TemplateLiteral') return node.expressions.length > 0;
  // `const f = () => …` is one way to write a function, and asks for no more than that.
  return !declaredFunctionIn(node);
}
