import { habit, NAME, raw } from './habit.ts';

const TYPE = raw`(?:(?:unsigned |long )?(?:int|long|short|float|double|char|byte|bool|boolean|string|str|number|void|auto)|[A-Z]\w*)(?:<[\w<>, ]+>)?(?:\[\])*`;
const MODIFIERS = raw`(?:(?:public|private|protected|static|final) +)`;
const STARTS = raw`(?<=(?:^|[;{}]|\bexport|\bfor *\() *)\b`;

export const JAVA_AND_C = [
  habit(
    raw`\bfor *\( *(?:final +)?(?:(?:${TYPE}|let|const|var) +)?(${NAME}) *:`,
    'for (const $1 of ',
    'This `for` is written as in Java. Type `for (const $1 of …)`, with no type and no colon.',
  ),
  ...['function $2(', '$2('].map((mend) =>
    habit(
      raw`${STARTS}(${MODIFIERS}+(?:${TYPE} +)?|${TYPE} +)(?<!Function +)(${NAME}) *\((?:.*(?=\)\s*\{))?`,
      mend,
      `\`$1$2\` is written as in Java or C. Type \`${mend}…)\`, with no types.`,
    ),
  ),
  ...['let $2', '$2'].map((mend) =>
    habit(
      raw`${STARTS}(?!(?:Let|Const|Var|Return|Throw|LET|CONST|VAR)\b)((?:${MODIFIERS}|const +|let +)*${TYPE}) +(${NAME})(?:\[\d*\])?(?= *(?:[=;,]|of\b|in\b|$))`,
      mend,
      `A variable is not declared with a type such as \`$1\`, as in Java or C. Type \`${mend}\`.`,
    ),
  ),
  habit(
    raw`${STARTS}${MODIFIERS}+(?=\w)`,
    '',
    '`$0` is written as in Java, and does not belong here. Delete it.',
  ),
  habit(
    raw`(?<=[(,]\s*)(${TYPE}|let|const|var) +(${NAME})(?=\s*[,)=])(?<!for *\(.*|^ *(?:let|const|var) \w+)`,
    '$2',
    'A parameter is only a name, with no type or keyword. Type `$2`, without `$1`.',
  ),
  habit(
    raw`(?<=[\w)]): *(?:${TYPE}|any)(?= *[,)={;])`,
    '',
    '`$0` is a type, which only TypeScript has. Delete it, or give the file a name that ends in .ts.',
  ),
  habit(
    /\b(?:foreach|forEach|for each)(?= *\(.* (?:of|in) )/,
    'for',
    'JavaScript has no `$0` loop. Type `for (const item of items)`.',
  ),
  habit(/(?<== *)\{([^{}:\n]*)\}/, '[$1]', 'An array is written in square brackets. Type `[$1]`.'),
  habit(
    /\b(?:import +\w+\.[\w.*]+|using +(?:namespace +)?[\w.]+|package +[\w.]+);/,
    '',
    '`$0` is from another language. Delete this line.',
  ),
  habit(
    raw`${STARTS}(func|fun|fn)(?= +\w+ *\()`,
    'function',
    'JavaScript has no `$1`. Type `function`.',
  ),
  habit(/->/, '=>', 'An arrow function is written with `=>`. Type `=>`, not `->`.'),
  habit(/->|::/, '.', 'JavaScript has no `$0`. Type `.` to reach a property.'),
];
