// Times whole processes side by side. Usage: npm run bench -- [folder] [--scaling]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { median } from './median.ts';
import { writeHandIns, writeLongFunction } from './speed/hand-ins.ts';
import { ALACARTE, peersIn } from './speed/peers.ts';
import { peakMemory, timesOf, type Run } from './speed/processes.ts';
import { showTargets, type Row } from './speed/targets.ts';

const COMMANDS = {
  check: ['check', '.', '--no-config', '--level', 'object-oriented', '--forbid', 'var'],
  suggest: ['suggest', '.', '--no-config'],
  rewrite: ['rewrite', '.'],
};
type Command = keyof typeof COMMANDS;
const NAMES = Object.keys(COMMANDS) as Command[];

/** A course that about half of the files break, mostly in several places. */
const STRICT_CHECK = ['check', '.', '--no-config', '--level', 'functional'];

const ROUNDS = 7;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scaling: { type: 'boolean' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'alacarte-bench-'));
try {
  showTargets(values.scaling ? scaling() : againstPeers(positionals[0]));
} finally {
  rmSync(scratch, { recursive: true });
}

function commandsIn(cwd: string): Record<Command, Run> {
  const run = (name: Command): Run => ({ cwd, args: [ALACARTE, ...COMMANDS[name]] });
  return { check: run('check'), suggest: run('suggest'), rewrite: run('rewrite') };
}

function againstPeers(folder: string | undefined): Row[] {
  const cwd = folder === undefined ? writeHandIns(join(scratch, 'class'), 1000) : resolve(folder);
  const { eslint, jscodeshift } = peersIn(scratch);
  const { check, suggest, rewrite } = commandsIn(cwd);
  const strictCheck = { cwd, args: [ALACARTE, ...STRICT_CHECK] };
  const linting = ratiosAmong(
    { check, suggest, eslint: { cwd, args: eslint }, strictCheck },
    ROUNDS,
  );
  const rewriting = ratiosAmong({ rewrite, jscodeshift: { cwd, args: jscodeshift } }, ROUNDS);
  return [
    ['check ÷ ESLint', linting('check', 'eslint'), 0.5],
    ['check with many violations ÷ ESLint', linting('strictCheck', 'eslint'), 0.5],
    ['suggest ÷ ESLint', linting('suggest', 'eslint'), 0.5],
    ['rewrite ÷ jscodeshift', rewriting('rewrite', 'jscodeshift'), 0.6],
  ];
}

/** A shared machine's speed drifts, so times are only compared within a round. */
function ratiosAmong<Name extends string>(
  runs: Record<Name, Run>,
  roundCount: number,
): (name: Name, base: Name) => number {
  const rounds = timesOf(runs, roundCount);
  const shown = (name: Name): string =>
    `${name} ${Math.round(median(rounds.map((ms) => ms[name])) ?? NaN)} ms`;
  console.log((Object.keys(runs) as Name[]).map(shown).join(', '));
  return (name, base) => median(rounds.map((ms) => ms[name] / ms[base])) ?? NaN;
}

function scaling(): Row[] {
  const at = (name: string): string => join(scratch, name);
  const many = writeHandIns(at('many'), 10_000);
  const pairs = [
    ['files', writeHandIns(at('few'), 1000), many],
    ['file size', writeHandIns(at('small'), 1, 100), writeHandIns(at('large'), 1, 1000)],
    [
      'loops in a function',
      writeLongFunction(at('short'), 200),
      writeLongFunction(at('long'), 2000),
    ],
  ] as const;
  const growth = pairs.flatMap(([what, less, more]) =>
    NAMES.map((name): Row => {
      const ratio = ratiosAmong({ less: commandsIn(less)[name], more: commandsIn(more)[name] }, 1);
      return [`${name}, time for 10 × the ${what}`, ratio('more', 'less'), 12];
    }),
  );
  const runs = commandsIn(many);
  return [
    ...growth,
    ...NAMES.map((name): Row => [`${name}, MB for 10,000 files`, peakMemory(runs[name]), 500]),
  ];
}
