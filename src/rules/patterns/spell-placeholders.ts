import type { Span } from '../../syntax/nodes.ts';
import { parseSnippet, type Snippet } from '../../syntax/parse-snippet.ts';
import { walk } from '../../syntax/walk.ts';
import { applyEdits, type Edit } from './edits.ts';
import { MODULE_MARK, placeholderIn } from './placeholders.ts';

/** `...rest` is a spread, and so is `f(... rest)`. `...return` cannot be one. */
const DOTS =
  /(?<![([,]\s*(?=\.{3} +(?!of\b|in\b)[\p{ID_Start}$_]))\.{3}(?:(?![\p{ID_Start}$_[{('"`])|(?=(?:return|if|for|while|const|let|var|throw)\b))/u;
const NAMED_RUN = /(?<![\w$])\${3}[A-Z\d_]*(?![\w$])/u;
const PARAMETER = /(?<![\w$]|[^.]\.)args\s*\[\s*(?<index>\d+)\s*\]/u;
export const MODULE =
  /(?<=\b(?:import|export)\b[^'"`;]*\bfrom\s+)(?<module>_|\$[A-Z][A-Z\d_]*)(?=\s*(?:;|\n|$))/u;
const UNPARSABLE = new RegExp(
  [DOTS, NAMED_RUN, PARAMETER, MODULE].map(({ source }) => source).join('|'),
  'gu',
);

const LEADING_COMMENTS = /^(\s*(\/\/.*|\/\*[^]*?\*\/))+/;
/** A word, a literal or a block. On a new line, also what could go on from the line above. */
const STATEMENT_START =
  /^\s*(?!(of|in|from|as|instanceof)\b)([\p{ID_Continue}$#@{'"]|\.{3}|!(?!=))|^\s*\n\s*[[(`+*-]/u;

/**
 * Parses a snippet with `...` and `args[0]` written as names. Only the parser can tell which of
 * them are in a string or the like, so all are spelled in a draft, and those are then put back.
 *
 * @throws {TypeError} if the snippet does not parse
 */
export function parseWithPlaceholders(text: string): Snippet {
  const spellings = [...text.matchAll(UNPARSABLE)].map((match) => spellingOf(match, text));
  const draft = parseSnippet(applyEdits(text, spellings));
  const prose = proseIn(draft);
  let shift = draft.offset;
  const inCode = spellings.filter((spelling) => {
    const at = spelling.start + shift;
    shift += spelling.text.length - (spelling.end - spelling.start);
    return !prose.some(({ start, end }) => start <= at && at < end);
  });
  return inCode.length === spellings.length ? draft : parseSnippet(applyEdits(text, inCode));
}

function spellingOf({ 0: written, index: start, groups }: RegExpExecArray, text: string): Edit {
  const end = start + written.length;
  if (groups?.index) return { start, end, text: `$$arg${groups.index}` };
  if (groups?.module) return { start, end, text: `"${MODULE_MARK}${written}"` };
  const name = written === '...' ? '$$$' : written;
  const after = text.slice(end).replace(LEADING_COMMENTS, '');
  return { start, end, text: spellRun(name, text.slice(0, start).trimEnd(), after) };
}

function spellRun(name: string, before: string, after: string): string {
  const isHeadOfFor = /\bfor\s*\($/.test(before) && /^\s*\)/.test(after);
  if (isHeadOfFor) return `${name};${name};${name}`;
  const isFirstCase = /\bswitch\s*\([^{}]*\)\s*\{$/.test(before);
  if (isFirstCase) return `case ${name}:`;
  const isSuperclass = /\bextends$/.test(before);
  const isInTag = /<[\w$.]+(\s+[\w$-]+(=("[^"]*"|\{[^{}]*\}))?)*$/.test(before);
  const isAttribute = isInTag && /^\s*[\w$-]+(=|\s*\/?>)|^\s*\{\.{3}/.test(after);
  return STATEMENT_START.test(after) && !isAttribute && !isSuperclass ? `${name};` : name;
}

/** Comments, and the text of strings, templates, regular expressions and JSX. */
function proseIn({ statements, comments }: Snippet): Span[] {
  const prose = [...comments];
  for (const statement of statements) {
    walk(statement, (node) => {
      const isText = ['Literal', 'TemplateElement', 'JSXText'].includes(node.type);
      if (isText && !placeholderIn(node)) prose.push(node);
    });
  }
  return prose;
}
