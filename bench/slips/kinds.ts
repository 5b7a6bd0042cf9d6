/** A way to spoil a file: one match of `find`, outside comments, becomes `put`. */
export interface SlipKind {
  name: string;
  find: RegExp;
  put: string | ((found: string) => string);
  /** What a message that names the cause says. */
  cause: RegExp;
}

function kind(name: string, find: RegExp, put: SlipKind['put'], cause: RegExp): SlipKind {
  return { name, find, put, cause };
}

const KEYWORD = /\b(?:function|const|let|return|while|for|if|else|class|throw|new)\b(?= )/;

export const KINDS: readonly SlipKind[] = [
  kind('missing }', /(?<=^ *)\}/, '', /`\{` is never closed/),
  kind('missing )', /\)/, '', /`\(` is never closed/),
  kind('missing ]', /\]/, '', /`\[` is never closed/),
  kind('missing {', /(?<=\)) \{$/, '', /`\{` is missing/),
  kind('extra }', /(?<=^ *)\}$/, '}}', /`\}` is one too many/),
  kind('extra )', /\)/, '))', /`\)` is one too many/),
  kind('wrong bracket', /\)/, ']', /does not match/),
  kind('open string', /(?<='[\w .]+)'(?=[,)\n])/, '', /string is never closed/),
  kind('open template', /(?<=`.+)`/, '', /template is never closed/),
  kind('open comment', /(?<=^ *)(?=const |return )/, '/* note ', /comment is never closed/),
  kind('missing comma', /,(?=\s)/, '', /comma is missing/),
  kind('def', /\bfunction(?= \w)/, 'def', /`def`/),
  kind('elif', /\belse if\b/, 'elif', /`else if/),
  kind('elseif', /\belse if\b/, 'elseif', /`else if/),
  kind('and, or', /&&|\|\|/, (found) => (found === '&&' ? 'and' : 'or'), /`(&&|\|\|)`/),
  kind('not', /!(?=\w)/, 'not ', /`!`/),
  kind('# comment', /(?<=^ *)(?=const |return )/, '# the next step\n', /`\/\/`/),
  kind('colon', /(?<=\b(?:if|for|while) \(.*\)) \{$/, ':', /colon/),
  kind('bare test', /\b(if|while) \((.*)\) \{$/, '$1 $2 {', /parentheses/),
  kind('for in', /\bfor \(const (\w+) of (.*)\) \{/, 'for $1 in $2 {', /parentheses/),
  kind('lambda', /\(([\w, ]+)\) =>(?! \{)/, 'lambda $1:', /`lambda`/),
  kind('typed variable', /\b(?:let|const)(?= \w+ =)/, 'int', /type such as `int`/),
  kind('public static', /(?<=^)function(?= \w)/, 'public static int', /Java/),
  kind('typed parameter', /(?<=function \w+\()(?=\w)/, 'int ', /parameter/),
  kind('for with colon', /\bfor \(const (\w+) of/, 'for (int $1 :', /Java/),
  kind('#include', /^(?=import|export|const)/, '#include <stdio.h>\n', /`#include`/),
  kind('commas in for', /\bfor \((.*);(.*);/, 'for ($1,$2,', /not commas/),
  kind('misspelt', KEYWORD, (word) => word.replace(/(.)(.)$/, '$2$1'), /misspelt/),
  kind(
    'capital',
    KEYWORD,
    (word) => word.replace(/./, (first) => first.toUpperCase()),
    /small letters/,
  ),
  kind('->', /=>/, '->', /`=>`/),
  kind('=<', /<=/, '=<', /`<=`/),
  kind('test after else', /\belse if\b/, 'else', /takes no test/),
  kind('; before else', /\} else\b/, '}; else', /`;`/),
  kind('reserved name', /(?<=\b(?:let|const) )\w+(?= =)/, 'class', /reserved/),
  kind('merge', /^ +return .*\n/, '<<<<<<< HEAD\n$&=======\n$&>>>>>>> main\n', /merge/),
];
