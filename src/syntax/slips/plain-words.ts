import type { Failure } from './mend.ts';

const LOOK = 'Look for a slip here, or just before.';

const STRAY_ELSE =
  'This `else` has no `if` just before it. An `if` has one `else`, and needs `{` and `}` around more than one statement.';

const PLAIN_WORDS: [parsers: RegExp, plain: string][] = [
  [/^Missing semicolon/, `The statement should end here, but more follows. ${LOOK}`],
  [
    /^Unterminated string/,
    'This string is never closed. End it with the quote that it starts with.',
  ],
  [/^Unterminated template/, 'This template is never closed. End it with a backtick (`).'],
  [/^Unterminated comment/, 'This comment is never closed. End it with `*/`.'],
  [/^Unterminated regular/, 'This `/` starts a regular expression that is never closed.'],
  [/^Unterminated JSX/, 'A tag before this is never closed. Type its closing tag.'],
  [/^Missing initializer in const/, 'A `const` needs a value. Type `=` and a value, or use `let`.'],
  [
    /^Invalid left-hand side/,
    'Only a variable or a property can be given a value, and this is neither.',
  ],
  [/^Expecting Unicode escape/, 'A backslash can only stand in a string. To divide, type `/`.'],
  [/^Missing catch or finally/, 'This `try` needs a `catch` or a `finally` after its block.'],
  [/^Unsyntactic break/, '`break` can only stand inside a loop or a `switch`.'],
  [/^Unsyntactic continue/, '`continue` can only stand inside a loop.'],
  [/^Identifier directly after number/, 'A name cannot start with a digit. To multiply, type `*`.'],
  [/^Unexpected reserved word 'await'/, '`await` needs `async` before the function that it is in.'],
];

/** For when no mend is confirmed: what the parser says, without its jargon. */
export function inPlainWords({ message, index }: Failure, text: string): string {
  const known = PLAIN_WORDS.find(([parsers]) => parsers.test(message));
  if (known) return known[1];
  if (!/^Unexpected token(?:, expected "[^"]+")?$/.test(message)) return message;
  const found = /[\p{ID_Continue}$]{1,30}|\S/u.exec(text.slice(index))?.[0];
  if (found && `'"\``.includes(found)) return `A string was not expected here. ${LOOK}`;
  if (found === 'else') return STRAY_ELSE;
  return found === undefined
    ? 'The code ends before it is complete. Is a closing bracket or a value missing?'
    : `\`${found}\` was not expected here. ${LOOK}`;
}
