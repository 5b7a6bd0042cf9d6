// Puts one slip into each of 500 files, and counts the errors that give its line and its cause.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { parse } from '../src/syntax/parse.ts';
import { pathsIn } from '../src/syntax/paths.ts';
import { SourceError } from '../src/syntax/source-error.ts';
import { sample } from './readability/sample.ts';
import { KINDS, type SlipKind } from './slips/kinds.ts';

const USAGE = 'Usage: npm run bench:slips -- <folder> [--seed <seed>] [--misses]';
const [FILES, TARGET] = [500, 0.85];

interface Trial {
  kind: SlipKind;
  isRight: boolean;
  account: string;
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, misses: { type: 'boolean' } },
});
const [folder] = positionals;
const paths = folder
  ? globSync('**/*.{js,jsx,ts,tsx}', { cwd: folder, absolute: true, ignore: ['**/node_modules'] })
  : [];
const trials: Trial[] = [];
for (const path of sample(paths.sort(), paths.length, values.seed)) {
  if (trials.length < FILES) trials.push(...trialOn(path, `${values.seed}:${trials.length}`));
}
if (trials.length === 0) {
  console.error(`No file to try was found.\n${USAGE}`);
  process.exit(2);
}

for (const kind of KINDS)
  console.log(
    tally(
      kind.name,
      trials.filter((each) => each.kind === kind),
    ),
  );
console.log(tally('Right line and cause', trials));
const misses = trials.filter(({ isRight }) => !isRight);
if (values.misses) for (const { account } of misses) console.log(account);
process.exitCode = 1 - misses.length / trials.length >= TARGET ? 0 : 1;

function tally(title: string, some: readonly Trial[]): string {
  return `${title.padEnd(22)} ${some.filter(({ isRight }) => isRight).length} of ${some.length}`;
}

/** The first slip, in an order set by the seed, that makes the file fail to parse. */
function trialOn(filename: string, seed: string): Trial[] {
  const text = readFileSync(filename, 'utf8');
  if (errorIn(text, filename)) return [];
  const { comments, program, positionAt } = parse(text, { filename });
  const nodes = pathsIn(program).map(({ node }) => node);
  const prose = [...comments, ...nodes.filter(({ type }) => type === 'Literal')];
  for (const kind of sample([...KINDS], KINDS.length, seed)) {
    const matches = [...text.matchAll(new RegExp(kind.find, 'gm'))].filter(({ index }) =>
      prose.every(
        ({ start, end }) => index <= start || index >= end - (text[index] === "'" ? 1 : 0),
      ),
    );
    const [match] = sample(matches, 1, seed);
    if (!match) continue;
    const error = errorIn(spoilt(text, kind, match.index), filename);
    if (!error) continue;
    // A bracket that is left open is reported where it opens, so its partner's line counts too.
    const { line } = positionAt(match.index);
    const isAtPartner =
      /^missing [)\]}]/.test(kind.name) &&
      error.line === positionAt(openerOf(text, match.index)).line;
    const isRight = (error.line === line || isAtPartner) && kind.cause.test(error.message);
    return [
      {
        kind,
        isRight,
        account: `${kind.name} at ${filename}:${line}\n  ${error.line}: ${error.message}`,
      },
    ];
  }
  return [];
}

/** Brackets in strings and comments are taken to be in pairs. */
function openerOf(text: string, closer: number): number {
  let [index, depth] = [closer, 1];
  while (depth > 0 && index > 0) {
    const character = text.charAt(--index);
    depth += Number(')]}'.includes(character)) - Number('([{'.includes(character));
  }
  return index;
}

function spoilt(text: string, { find, put }: SlipKind, index: number): string {
  const here = new RegExp(find, 'my');
  here.lastIndex = index;
  return typeof put === 'string' ? text.replace(here, put) : text.replace(here, put);
}

function errorIn(text: string, filename: string): SourceError | undefined {
  try {
    parse(text, { filename });
    return undefined;
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}
