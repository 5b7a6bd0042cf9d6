import { ArgumentError } from '../../syntax/argument-error.ts';
import { assertText } from '../arguments.ts';
import type { Snippet } from '../../syntax/parse-snippet.ts';
import { parseWithPlaceholders } from './spell-placeholders.ts';

const LONE_KEYWORD =
  /^(if|else|for|while|do|switch|case|try|catch|finally|throw|function|class|new|var|let|const|async|await)$/;
const FUNCTION_HEAD = /^(export\s+)?(async\s+)?function\b[^{}]*\)(\s*:[^{};]+)?$/;
const CLASS_HEAD = /^(export\s+)?class\s+[\w$]+(\s+extends\s+[\w$.]+)?$/;

/** @throws {TypeError} if the snippet does not parse */
export function readSnippet(text: string): Snippet {
  assertText(text, 'A snippet');
  try {
    const code = text.trim();
    if (LONE_KEYWORD.test(code))
      throw new ArgumentError(
        `It is only a keyword. To find that, use the rule \`keyword: ${code}\`.`,
      );
    const lacksBody = FUNCTION_HEAD.test(code) || CLASS_HEAD.test(code);
    const snippet = parseWithPlaceholders(lacksBody ? `${text} { ... }` : text);
    const statements = snippet.statements.filter(({ type }) => type !== 'EmptyStatement');
    if (statements.length === 0) throw new ArgumentError('It has no code.');
    return { ...snippet, statements };
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const reason = error.message.replace(/\$\$\$(?![A-Z]);?/g, '...');
    throw new ArgumentError(`The snippet ${quoted(text)} is wrong. ${reason}`, { cause: error });
  }
}

/** A snippet on one line, for a message. */
export function quoted(snippet: string): string {
  return `\`${snippet.trim().replace(/\s+/g, ' ')}\``;
}
