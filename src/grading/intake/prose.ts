/* Tells sentences from code, line by line, in a text that may not parse. */

/** Markdown's mark before and after a block of code. */
export const FENCE = /^[ \t]*```.*$/m;

/** How no sentence starts. A run of blanks has been made one space. */
const STATEMENTS = [
  /(?:async )?function\b[ *]{0,3}[\w$]* ?[(<]/,
  /(?:const|let|var) (?:[\w$]+ ?[=;:]|[[{])/,
  /class [\w$]+ ?(?:\{|extends\b)/,
  /(?:for|while|if) ?\(.*[{;)] ?$/,
  /console\.\w+\(/,
  /(?:module\.)?exports\b[\w$.]* ?=/,
  /import\b.*['"];? ?$/,
  /return\b.*; ?$/,
  /[\w$.]+ ?= ?(?:function\b|[\w$(), ]+=>)/,
];
const STATEMENT = new RegExp(
  `^ ?(?:export (?:default )?)?(?:${STATEMENTS.map(({ source }) => source).join('|')})`,
  'm',
);

/** How else a line of code may start or end. */
const CODE_LIKE =
  /^(?:[{}()[\]?:.&|+]|['"]use |[\w$.]+(?:[([]|\s*[-+*/]?=|\+\+|--)|(?:export|import|else|do|try|type|interface)\b.*[{}=*;]|(?:export default|await|throw|new)\b)|[{};]$/;

/** `power(2, 3) gives 8.` starts as code does. */
const SENTENCE_END = /[\w)][.!]$/;

/** `Solution:` would parse as a label, and `Thanks, Ann` as two variables. */
const GREETING = /^(?:(?!(?:export|import|const|let|var|return)\b)\p{L}[\p{L}\d, -]*:?)?$/u;

const STRING_OR_COMMENT =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|`[^`]*`|(["'])(?:\\.|(?!\1)[^\\\n]){0,500}\1/g;

export function hasStatement(text: string): boolean {
  return STATEMENT.test(text.replace(/[ \t]+/g, ' '));
}

/** Takes off the words before and after the code. */
export function withoutGreetings(text: string): string {
  const lines = text.split('\n');
  const isCode = (line: string): boolean => !GREETING.test(line.trim());
  const kept = `${lines.slice(lines.findIndex(isCode), lines.findLastIndex(isCode) + 1).join('\n')}\n`;
  return kept.trim() === text.trim() ? text : kept;
}

/** Blanks the sentences between statements. One inside brackets is a mistake in the code, and stays. */
export function withoutProse(fenced: string): string {
  const text = fenced.split(FENCE).join('');
  const bare = text.replace(STRING_OR_COMMENT, (part) => part.replace(/[^\n]/g, '_')).split('\n');
  let depth = 0;
  let goesOn = false;
  const lines = text.split('\n').map((line, index) => {
    const code = (bare[index] ?? '').trim();
    const isInComment = code.startsWith('_') && !/^["'`_]/.test(line.trim());
    const startsCode =
      hasStatement(line) ||
      line.trim() === '`' ||
      (CODE_LIKE.test(line.trim()) && !SENTENCE_END.test(code));
    if (!(depth > 0 || goesOn || isInComment || startsCode)) return '';
    depth += code.replace(/[^([{]/g, '').length - code.replace(/[^)\]}]/g, '').length;
    if (code !== '') goesOn = /(?:[=>?:,*&|]|(?<!\+)\+|(?<!-)-)$/.test(code);
    return line;
  });
  return `${lines.join('\n').replace(/^\n+/, '').trimEnd()}\n`;
}
