// Times whole processes side by side. Usage: npm run bench -- [folder] [--scaling]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { writeHandIns, writeLongFunction } from './speed/hand-ins.ts';
import { ALACARTE, peersIn } from './speed/peers.ts';
import { bestTimes, peakMemory, type Run } from './speed/processes.ts';

const COMMANDS = {
  check: ['check', '.', '--no-config', '--level', 'object-oriented', '--forbid', 'var'],
  suggest: ['suggest', '.', '--no-config'],
  rewrite: ['rewrite', '.'],
};
type Command = keyof typeof COMMANDS;
const NAMES = Object.keys(COMMANDS) as Command[];

type Row = [measure: string, value: number, most: number];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scaling: { type: 'boolean' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'alacarte-bench-'));
try {
  const rows = values.scaling ? scaling() : [...againstPeers(positionals[0]), ...startUp()];
  for (const [measure, value, most] of rows) {
    console.log(
      `${measure.padEnd(46)}${value.toFixed(2).padStart(8)}  ≤ ${String(most).padEnd(5)}${value <= most ? 'met' : 'MISSED'}`,
    );
  }
  process.exitCode = rows.every(([, value, most]) => value <= most) ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true });
}

function commandsIn(cwd: string): Record<Command, Run> {
  const run = (name: Command): Run => ({ cwd, args: [ALACARTE, ...COMMANDS[name]] });
  return { check: run('check'), suggest: run('suggest'), rewrite: run('rewrite') };
}

function againstPeers(folder: string | undefined): Row[] {
  const cwd = folder === undefined ? writeHandIns(join(scratch, 'class'), 1000) : resolve(folder);
  const { parser, eslint, jscodeshift } = peersIn(scratch);
  const peers = {
    parser: { cwd, args: parser },
    eslint: { cwd, args: eslint },
    jscodeshift: { cwd, args: jscodeshift },
  };
  const ms = bestTimes({ ...peers, ...commandsIn(cwd) }, 3);
  console.log(
    Object.entries(ms)
      .map(([name, time]) => `${name} ${Math.round(time)} ms`)
      .join(', '),
  );
  return [
    ['check ÷ parser', ms.check / ms.parser, 1.5],
    ['suggest ÷ parser', ms.suggest / ms.parser, 1.5],
    ['check ÷ ESLint', ms.check / ms.eslint, 0.4],
    ['rewrite ÷ jscodeshift', ms.rewrite / ms.jscodeshift, 0.5],
  ];
}

function startUp(): Row[] {
  const cwd = writeHandIns(join(scratch, 'one'), 1);
  const ms = bestTimes({ node: { cwd, args: ['-e', '0'] }, ...commandsIn(cwd) }, 10);
  return NAMES.map((name) => [`${name} of one file ÷ node -e 0`, ms[name] / ms.node, 3]);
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
  const growth = pairs.flatMap(([what, less, more]) => {
    const [before, after] = [bestTimes(commandsIn(less), 1), bestTimes(commandsIn(more), 1)];
    return NAMES.map((name): Row => [
      `${name}, time for 10 × the ${what}`,
      after[name] / before[name],
      12,
    ]);
  });
  const runs = commandsIn(many);
  return [
    ...growth,
    ...NAMES.map((name): Row => [`${name}, MB for 10,000 files`, peakMemory(runs[name]), 500]),
  ];
}
