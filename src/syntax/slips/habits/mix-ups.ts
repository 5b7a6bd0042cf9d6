import { habit, NAME, raw } from './habit.ts';

/** Parts of JavaScript itself that beginners take for one another. */
export const MIX_UPS = [
  ...[
    /\bfor *\(([^;\n]*),([^;,\n]*),([^;,\n]*)\)/,
    /\bfor *\(([^;\n]*);([^;\n]*),([^;,\n]*)\)/,
    /\bfor *\(([^;\n]*),([^;,\n]*);([^;\n]*)\)/,
  ].map((shape) =>
    habit(
      shape,
      'for ($1;$2;$3)',
      'Semicolons, not commas, separate the three parts of a `for`. Type `for ($1;$2;$3)`.',
    ),
  ),
  habit(
    /\belse *(?=\(.*\)\s*\{)/,
    'else if ',
    '`else` takes no test. Type `else if`, or delete the test.',
  ),
  habit(
    /\belse +(?!if\b)([^{};\n]*[<>=!][^{};\n]*?) *\{/,
    'else if ($1) {',
    '`else` takes no test. Type `else if ($1) {`, or delete the test.',
  ),
  habit(
    /\belse if(?= *\{)/,
    'else',
    '`else if` needs a test. Type one in parentheses, or delete `if`.',
  ),
  habit(
    /(?<=\bfor *\([^;\n]*;[^;\n]*)\)(?= *\{?$| *\{ *\})/,
    ';)',
    'The head of a `for` has three parts, with two semicolons between them. Type the one that is missing.',
  ),
  habit(
    /,(?=\s*^ *(?:let|const|var|return|if|for|while)\b)/,
    ';',
    'A statement ends with a semicolon. Type `;`, not `,`.',
  ),
  habit(
    /(?<=^ *function *)(?=\()/,
    ' name',
    'This function needs a name. Type one after `function`.',
  ),
  habit(
    /\b(console\.log|alert|prompt) +([\w"].*?)(?=;? *$)/,
    '$1($2)',
    'A call needs parentheses. Type `$1($2)`.',
  ),
  habit(
    /(?<=\b(?:const|let|var) +\w+ *= *)(\w+(?:, *\w+)+) *=>/,
    '($1) =>',
    'Several parameters need parentheses. Type `($1) =>`.',
  ),
  habit(/(?<=[\w)] )mod(?= [\w(])/, '%', 'JavaScript has no `mod`. Type `%`.'),
  habit(/(?<=\}\s*);(?=\s*else\b)/, '', 'This `;` ends the `if` before its `else`. Delete it.'),
  habit(
    /(?<=\b(?:if|function)\b.*\) *);(?=\s*\{)/,
    '',
    'This `;` cuts off the block that follows. Delete it.',
  ),
  habit(/(?<=\bif *\(.*\) *)then\b/, '', 'JavaScript has no `then`. Delete it.'),
  habit(/=<(?![A-Za-z]+[\s>/][^)]*>)/, '<=', 'JavaScript has no `=<`. Type `<=`.'),
  habit(/(?<=\b(?:if|while|for) *\(.*)=>/, '>=', '`=>` makes a function. To compare, type `>=`.'),
  habit(/<>|=\/=|≠/, '!==', 'JavaScript has no `$0`. Type `!==`.'),
  habit(/≤/, '<=', 'JavaScript has no `≤`. Type `<=`.'),
  habit(/≥/, '>=', 'JavaScript has no `≥`. Type `>=`.'),
  habit(/:=/, '=', 'JavaScript has no `:=`. Type `=`.'),
  habit(
    /([<>!=+*-]) +(=+)|(=) +(>)/,
    '$1$2$3$4',
    'An operator has no space in it. Type `$1$2$3$4`.',
  ),
  habit(/([=!]==)=+|([<>]=)=+/, '$1$2', '`$0` has too many `=`. Type `$1$2`.'),
  habit(/(?<=\b(?:let|const|var) +\w+ *)===?/, '=', '`$0` compares. To give a value, type `=`.'),
  habit(
    /(?<=(?:\b(?:if|while) *\(|\breturn ).*[^=!<>+*/-])=(?![=>])/,
    '===',
    '`=` gives a value. To compare, type `===`.',
  ),
  habit(
    /(?<=(?:&&|\|\|) *)(?:[<>]=?|[=!]==?)/,
    '',
    'Each comparison needs both of its sides. Type the value again before `$0`.',
  ),
  habit(
    /(?<=[{,]\s*\w+ *)=(?![=>])/,
    ':',
    'A property of an object is written with a colon. Type `:`, not `=`.',
  ),
  habit(
    raw`(?<=\b(?:let|const|var|function) +)(${NAME})[ -](${NAME})(?= *[=(;])`,
    '$1_$2',
    'A name cannot hold a space or a dash. Type it as one word, such as `$1_$2`.',
  ),
  habit(
    /(?<=\b(?:let|const|var|function) +)\d+\w+/,
    'name',
    'A name cannot start with a digit. Start it with a letter.',
  ),
  habit(
    /(?<=^ *)(?:function|let|const|var) +(?=\w+ *[(=;])/,
    '',
    'A member of a class or an object is written without `$0`. Delete that word.',
    /^Unexpected token/,
  ),
  habit(
    /(?<=^ *(?:export +)?)(?!(?:if|for|while|switch|catch|function)\b)([\w$]+)(?= *\(.*\) *\{)/,
    'function $1',
    'The word `function` is missing. Type `function $1`.',
  ),
  habit(
    /(?<=\bfunction +\w+) *(?=\{)/,
    '()',
    'A function needs parentheses after its name. Type `()`.',
  ),
  habit(
    /(?<=\bfunction +\w+ *)= *(?=\()/,
    '',
    'No `=` stands between the name of a function and its parameters. Delete it.',
  ),
  habit(/(?<=^ *)(?:\\\\|\/(?= \w))/, '//', 'A comment starts with two slashes. Type `//`.'),
];
