import { habit, raw } from './habit.ts';

const BLOCK = raw` *(?:\{|:(?= *$))`;

export const PYTHON = [
  habit(
    raw`\bdef +(\w+) *(\(.*\))(?: *-> *[\w[\]]+)?${BLOCK}`,
    'function $1() {',
    '`def` is Python. Type `function $1$2 {`, and end the function with `}`.',
  ),
  habit(/\bdef(?= +\w+ *\()/, 'function', '`def` is Python. Type `function`.'),
  habit(
    /\b(elif|elseif|elsif|elseIf|ElseIf|Elseif)\b(?= *\()/,
    'else if',
    'JavaScript has no `$1`. Type `else if`, as two words.',
  ),
  habit(
    raw`\b(elif|elseif|elsif) +(.+?)${BLOCK}`,
    'else if ($2) {',
    'JavaScript has no `$1`. Type `else if ($2) {`.',
  ),
  habit(/\b(?:and|AND)\b(?=\s+[^\s=])/, '&&', 'JavaScript has no `$0`. Type `&&`.'),
  habit(/\b(?:or|OR)\b(?=\s+[^\s=])/, '||', 'JavaScript has no `$0`. Type `||`.'),
  habit(/\bis not\b/, '!==', '`is not` is Python. Type `!==`.'),
  habit(/\bnot in\b/, 'in', '`not in` is Python. For an array, type `!list.includes(item)`.'),
  habit(/\bnot\b(?= +[\w$("!])/, '!', 'JavaScript has no `not`. Type `!`.'),
  habit(/(?<=(?:[(=]|\breturn).* )is(?= +[\w"])/, '===', '`is` is Python. Type `===`.'),
  habit(/# *include\b.*/, '', '`#include` is C. Delete this line: JavaScript uses `import`.'),
  habit(
    /(?<![.\w])#(?!\w+ *[=(;.])/,
    '//',
    '`#` does not start a comment in JavaScript. Type `//`.',
  ),
  habit(/\blambda\b *([\w, ]*):/, '($1) =>', '`lambda` is Python. Type `($1) =>`.'),
  habit(
    raw`\bfor +\(?(\w+) +in +range\(.*\)${BLOCK}`,
    'for (;;) {',
    'This `for` is written as in Python. Type `for (let $1 = 0; $1 < n; $1++) {`, with your limit for `n`.',
  ),
  habit(
    raw`\bfor +(?:(?:const|let|var) +)?(\w+|\[.*?\]) +(?:in|of) +(.+?)${BLOCK}`,
    'for (const $1 of $2) {',
    'The head of a `for` needs parentheses. Type `for (const $1 of $2) {`.',
  ),
  habit(
    /\bfor +([^(\s].*;.*;.*?) *\{/,
    'for ($1) {',
    'The head of a `for` needs parentheses. Type `for ($1) {`.',
  ),
  habit(
    /(?<=(?:\b(?:if|for|while|function|switch|catch)\b.*\)|\b(?:else|try|finally|do|class \w+)|^ *\w+\(.*\)) *):(?= *$)/,
    '{',
    'A block starts with `{`, not with a colon as in Python. Type `{` here, and `}` at its end.',
  ),
  habit(
    raw`\b(if|while|switch) +([^\s{].*?)${BLOCK}`,
    '$1 ($2) {',
    'The test after `$1` needs parentheses around all of it. Type `$1 ($2) {`.',
  ),
  habit(
    /\b(if|while) +([^\s(].*?)(?= +(?:return|break|continue|throw)\b| *$)/,
    '$1 ($2)',
    'The test after `$1` needs parentheses. Type `$1 ($2)`.',
  ),
  habit(/\bexcept\b[^:{\n]*[:{]/, 'catch {', '`except` is Python. Type `catch (error) {`.'),
  habit(/\braise(?= +\w)/, 'throw', '`raise` is Python. Type `throw`.'),
  habit(
    /\bfrom +([\w.]+|"+) +import +(.+)/,
    '',
    "This import is written as in Python. Type `import { $2 } from '…'`.",
  ),
  habit(
    /\bf(?=")/,
    '',
    'An f-string is Python. Type backticks around the text, and `${…}` around each value.',
  ),
  habit(/\bprint +("+)/, 'f($1)', 'To print, type `console.log($1)`.'),
  habit(
    /(?<=[\w)\]])\[([^[\]:?\n]*):([^[\]:\n]*)\]/,
    '.slice()',
    '`$0` is a slice in Python. Type `.slice(start, end)`.',
  ),
  habit(
    /\[[^[\]\n]+ for \w+ in [^\n]+\]/,
    '[]',
    'A list comprehension is Python. Use `.map(…)` and `.filter(…)`.',
  ),
  habit(
    /(?<=\S )if ([^(\n].*) else\b/,
    '||',
    'This choice is written as in Python. Type `test ? a : b`.',
  ),
];
