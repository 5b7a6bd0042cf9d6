// Runs the checks over a folder of real code: what each costs, and any syntax that no feature allows.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { features, featuresOf, suggester, whitelist } from '../../src/features/index.ts';
import { blacklist, rules } from '../../src/rules/index.ts';
import { parse, type SourceFile } from '../../src/syntax/parse.ts';
import { SourceError } from '../../src/syntax/source-error.ts';

const ROUNDS = 3;
const all = featuresOf(features);
const everything = whitelist(all);
const steps: Record<string, (file: SourceFile) => unknown> = {
  'whitelist, every feature': everything.check,
  'whitelist, four features': whitelist(all.slice(0, 4)).check,
  'blacklist, every rule': blacklist(Object.values(rules)).check,
  'what a file needs, for `suggest`': suggester().needsOf,
};

const times = new Map<string, number>();

function timed<Result>(name: string, run: () => Result) {
  const start = performance.now();
  const result = run();
  times.set(name, (times.get(name) ?? 0) + performance.now() - start);
  return result;
}

const filenames = globSync('**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}', {
  cwd: process.argv[2] ?? '.',
  ignore: ['**/node_modules/**'],
  absolute: true,
});
const unparsed = new Set<string>();
const rejected = new Set<string>();

for (let round = 0; round < ROUNDS; round += 1) {
  for (const filename of filenames) {
    const text = readFileSync(filename, 'utf8');
    try {
      const file = timed('parse', () => parse(text, { filename }));
      for (const [name, step] of Object.entries(steps)) timed(name, () => step(file));
      if (everything.check(file).status !== 'valid') rejected.add(filename);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      unparsed.add(filename);
    }
  }
}

console.log(`${filenames.length} files, ${unparsed.size} unparsed, rejected:`, [...rejected]);
for (const name of Object.keys(steps)) {
  console.log(
    `| ${name} | ${((times.get(name) ?? NaN) / (times.get('parse') ?? NaN)).toFixed(2)} |`,
  );
}
