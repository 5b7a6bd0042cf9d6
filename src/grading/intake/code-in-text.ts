import { parse } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { FENCE, hasStatement, withoutGreetings, withoutProse } from './prose.ts';

export interface FoundCode {
  text: string;
  extension: 'js' | 'ts' | 'html';
  parses: boolean;
}

/** A longer text is not parsed here, where nothing guards the heap. */
const MOST_TO_PARSE = 100_000;

const DEFINITION =
  /^[ \t]*(?:export[ \t]+(?:default[ \t]+)?)?(?:(?:async[ \t]+)?function\b[ \t*]*([\w$]+)|class[ \t]+([\w$]+)|(?:const|let|var)[ \t]+([\w$]+)[ \t]*=[ \t]*(?:async\b|function\b|\(|[\w$]+[ \t]*=>))/gm;

/** The code in a text that may be a program, a note, or a program with a note around it. */
export function codeInText(typed: string): FoundCode | undefined {
  const text = typed
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00A0\u202F]/g, ' ')
    .replace(/[\u200B\uFEFF]/g, '');
  const start = text.slice(0, MOST_TO_PARSE);
  if (/^\s*<(?:!doctype|html|head|body|script)\b/i.test(start) && /<script\b/i.test(start))
    return { text, extension: 'html', parses: readingOf(text, 'page.html') !== undefined };
  if (!hasStatement(start)) return undefined;
  if (text.length > MOST_TO_PARSE) return { text, extension: 'js', parses: false };

  const trimmed = withoutProse(text);
  const blocks = text.split(FENCE).filter((part, index) => index % 2 && hasStatement(part));
  // Backticks would parse, as templates.
  const guesses = [
    ...(FENCE.test(text) ? [] : [withoutGreetings(text), text]),
    trimmed,
    blocks.join('').replace(/^\n/, ''),
  ];
  for (const guess of new Set(guesses.flatMap((each) => [each, withPlainMarks(each)]))) {
    const extension = hasStatement(guess) ? readingOf(guess) : undefined;
    if (extension)
      return isProgram(guess, text) ? { text: guess, extension, parses: true } : undefined;
  }
  return isProgram(trimmed, text) ? { text: trimmed, extension: 'js', parses: false } : undefined;
}

/** The functions and classes that lines of a text define. It need not parse. */
export function namesDefinedIn(text: string): string[] {
  return [...text.matchAll(DEFINITION)].map((match) => match[1] ?? match[2] ?? match[3] ?? '');
}

/** A note may show a call or two, and is still a note. */
function isProgram(code: string, whole: string): boolean {
  const linesIn = (text: string): number =>
    text.split('\n').filter((line) => line.trim() !== '' && !FENCE.test(line)).length;
  return namesDefinedIn(code).length > 0 || linesIn(code) * 2 > linesIn(whole);
}

/** Undoes what an editor for prose does to quotes and minus signs. */
function withPlainMarks(text: string): string {
  return text.replace(/[‘’‚]/g, "'").replace(/[“”„]/g, '"').replace(/[–−]/g, '-');
}

function readingOf(text: string, filename?: string): 'js' | 'ts' | undefined {
  if (text.length > MOST_TO_PARSE) return undefined;
  try {
    return parse(text, { filename }).typescript ? 'ts' : 'js';
  } catch (error) {
    if (asSourceError(error)) return undefined;
    throw error;
  }
}
