import type { StandIns } from '../language.ts';

const TAB_STOP = 8;

/**
 * The grammar has every extension of GHC turned on, and some change the meaning of plain Haskell.
 * Each row has the extensions, the character that would be misread, and one that cannot be.
 */
const EXTENDED_SYNTAX: [extensions: string, character: RegExp, standIn: string][] = [
  // `not.even` is a composition, but `Map.empty` is one name.
  [
    'OverloadedRecordDot',
    /\.(?=[\p{L}_])(?<!(?:\.|(?<![\p{L}\d_'])\p{Lu}[\p{L}\d_']*|\bforall [\w ]*)\.)/gu,
    '+',
  ],
  // `print $x` is no splice.
  ['TemplateHaskell', /\$(?=[^\s!#$%&*+./<=>?@\\^|~:-])/g, '+'],
  // `[x|x<-xs]` is no quotation.
  ['TemplateHaskell|QuasiQuotes', /(?<=\[)[\p{L}_](?=[\p{L}\d_'.]*\|)/gu, ' x'],
  // `rec` and `mdo` are names.
  ['RecursiveDo|Arrows', /\b(?=(?:rec|mdo)\b)(?<!\\)./g, 'x'],
];

export function standInsFor(text: string): StandIns {
  const standIns = new Map(spacesForTabs(text));
  for (const [extensions, character, standIn] of EXTENDED_SYNTAX) {
    if (enables(text, extensions)) continue;
    for (const { index } of text.matchAll(character)) standIns.set(index, standIn);
  }
  // The grammar measures an indentation only after a line break.
  const start = /^\uFEFF?[ \t]/.exec(text)?.[0].length;
  if (start) standIns.set(start - 1, `\n${standIns.get(start - 1) ?? ' '}`);
  return standIns;
}

export function enables(text: string, extensions: string): boolean {
  return new RegExp(String.raw`\{-#\s*LANGUAGE[\w\s,]*\b(?:${extensions})`, 'i').test(text);
}

/** The grammar's WebAssembly build refuses tabs. */
function* spacesForTabs(text: string): Generator<[offset: number, spaces: string]> {
  for (const { 0: run, index } of text.matchAll(/[^\t\r\n\uFEFF]*[\t\r\n]?/g)) {
    const width = run.length - 1;
    if (run.endsWith('\t')) yield [index + width, ' '.repeat(TAB_STOP - (width % TAB_STOP))];
  }
}
