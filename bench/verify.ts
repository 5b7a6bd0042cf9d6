// Rewrites every file in a folder, and reports how many changed functions `verify` can decide.
// With --against, compares its speed with that of a built release instead.
import { parseArgs } from 'node:util';
import { findInputs } from '../src/hosts/files/find-inputs.ts';
import { projectImports } from '../src/hosts/files/project-imports.ts';
import { readSource } from '../src/hosts/files/read-source.ts';
import { coloursFor } from '../src/output/colours.ts';
import { verdictLines } from '../src/output/verification.ts';
import { rewriteLoops } from '../src/rewrite/rewrite-loops.ts';
import { verify } from '../src/sandbox/verify/verify.ts';
import { SourceError } from '../src/syntax/source-error.ts';
import { compareSpeedWith } from './verify-speed.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'stack-safe': { type: 'boolean' },
    lesson: { type: 'boolean' },
    against: { type: 'string' },
  },
});
if (values.against !== undefined) process.exit(compareSpeedWith(values.against) ? 0 : 1);
if (positionals.length === 0) {
  console.error(
    'Usage: npm run bench:verify -- [--stack-safe] [--lesson] <paths…> | --against <release>',
  );
  process.exit(2);
}

const colours = coloursFor(process.stdout, process.env);
const tally = new Map<string, number>();
const started = performance.now();
let files = 0;
for (const input of await findInputs(positionals)) {
  // Test files need their test runner, and are not what a student hands in.
  if (/\.(test|spec)\.\w+$/.test(input)) continue;
  try {
    const source = await readSource(input);
    const { path, text } = source;
    const style = values.lesson ? 'lesson' : 'exact';
    const { code, loops } = rewriteLoops(text, {
      filename: path,
      style,
      stackSafe: values['stack-safe'],
    });
    if (code === text) continue;
    files += 1;
    console.error(`${((performance.now() - started) / 1000).toFixed(0)} s  ${path}`);
    const readImport = projectImports([path]);
    const { functions } = await verify(source, { path, text: code }, { readImport, loops });
    for (const item of functions) {
      const key = item.verdict === 'inconclusive' ? item.reason.code : item.verdict;
      tally.set(key, (tally.get(key) ?? 0) + 1);
      if (key !== 'same') console.log(verdictLines(path, item, colours).join('\n'));
    }
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    console.log(`${input}: ${error.message}`);
  }
}

const total = [...tally.values()].reduce((sum, amount) => sum + amount, 0);
const decided = (tally.get('same') ?? 0) + (tally.get('different') ?? 0);
const share = total === 0 ? '' : ` (${((100 * decided) / total).toFixed(1)}%)`;
const seconds = ((performance.now() - started) / 1000).toFixed(0);
console.table(Object.fromEntries(tally));
console.log(
  `Decided ${decided} of ${total} changed functions${share} in ${files} files, ${seconds} s.`,
);
