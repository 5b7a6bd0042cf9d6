import { tooDeep } from './source-error.ts';

const MOST_LEVELS = 10;

/** `<T>(` where an expression starts: a generic arrow function or a cast, as it may turn out. */
const AMBIGUOUS_OPENING = /(?:[=,:?[>]|\basync|(?<=\())\s{0,80}<[^()'"`/]{1,80}>\s*\(/;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const STRING = /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`[^`]*`|\\./;
const TOKEN = new RegExp(
  `(${AMBIGUOUS_OPENING.source})|[()]|${COMMENT.source}|${STRING.source}`,
  'g',
);

/**
 * Babel reads what follows each ambiguous opening twice, so thirty inside each other would take
 * hours, and it cannot be interrupted. This is a rough count, made before it starts.
 *
 * @throws {SourceError} with the code `too-deep`
 */
export function refuseNestedGenerics(typescript: string): void {
  if ((typescript.match(/(?<!=)>\s*\(/g)?.length ?? 0) <= MOST_LEVELS) return;
  const ambiguousDepths: number[] = [];
  let depth = 0;
  for (const [token, ambiguous] of typescript.matchAll(TOKEN)) {
    if (ambiguous && ambiguousDepths.push(depth) > MOST_LEVELS) throw tooDeep();
    if (ambiguous || token === '(') depth++;
    else if (token === ')' && ambiguousDepths.at(-1) === --depth) ambiguousDepths.pop();
  }
}
