import { resolve } from 'node:path';
import type { Rule } from 'eslint';
import { packageTypeFor } from '../files/package-type.ts';
import { ASSUMPTIONS, STYLES, type RewriteOptions } from '../../rewrite/options.ts';
import type { RewrittenLoop } from '../../rewrite/reporter.ts';
import { rewriteEachFunction, type RewriteResult } from '../../rewrite/rewrite-loops.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { locationOf } from './locations.ts';

/** A suggestion and never a fix: `--fix` on save must not do a student's exercise unasked. */
export const preferRecursion: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Offer to rewrite loops as tail recursion' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          style: { enum: [...STYLES] },
          stackSafe: { type: 'boolean' },
          unsafe: { type: 'boolean' },
          assume: { type: 'array', items: { enum: [...ASSUMPTIONS] } },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      loop: 'This loop can be written as recursion.{{ notes }}{{ assumed }}',
      rewriteOne: 'Rewrite this loop as recursion.',
      rewriteSeveral: 'Rewrite this loop and {{ others }} more as recursion.',
    },
  },
  create: (context) => ({
    Program(): void {
      const { text } = context.sourceCode;
      const options = context.options[0] as RewriteOptions | undefined;
      const { filename, cwd } = context;
      const packageType = packageTypeFor(resolve(cwd, filename), text);
      for (const { code, loops } of rewritesOf(text, { ...options, filename, packageType })) {
        const rewritten = loops.filter((loop) => loop.outcome === 'rewritten');
        const edit = editBetween(text, code);
        const suggestion = {
          messageId: rewritten.length === 1 ? 'rewriteOne' : 'rewriteSeveral',
          data: { others: String(rewritten.length - 1) },
          fix: () => edit,
        };
        for (const loop of rewritten) context.report({ ...remarkOn(loop), suggest: [suggestion] });
      }
    },
  }),
};

function rewritesOf(text: string, options: RewriteOptions): RewriteResult[] {
  try {
    return rewriteEachFunction(text, options);
  } catch (error) {
    // A file that does not parse is for the course rule, or ESLint's parser, to report.
    if (asSourceError(error)) return [];
    throw error;
  }
}

function remarkOn(loop: RewrittenLoop): Rule.ReportDescriptor {
  const { line, column, kind, notes, assumptions = [] } = loop;
  const [keyword = kind] = kind.split('-');
  return {
    loc: locationOf({ line, column, endColumn: column + keyword.length }),
    messageId: 'loop',
    data: {
      notes: notes.map(({ message }) => ` ${message}`).join(''),
      assumed: assumptions.map(({ message }) => ` Assumed: ${message}`).join(''),
    },
  };
}

/** Replacing only what differs keeps the editor's cursor and folds where they were. */
function editBetween(before: string, after: string): Rule.Fix {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head += 1;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  // An editor cannot address the middle of a CRLF or of a surrogate pair.
  if (isInsidePair(before, head)) head -= 1;
  if (isInsidePair(before, before.length - tail)) tail -= 1;
  return { range: [head, before.length - tail], text: after.slice(head, after.length - tail) };
}

function isInsidePair(text: string, offset: number): boolean {
  return offset > 0 && /^(?:\r\n|[^\0-\uFFFF])$/u.test(text.slice(offset - 1, offset + 1));
}
