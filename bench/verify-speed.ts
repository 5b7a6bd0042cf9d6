// Compares the CPU time of `rewrite --verify` with that of another build.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { median } from './median.ts';
import { ALACARTE } from './speed/peers.ts';

const GALLERY = join(import.meta.dirname, '../__testfixtures__/gallery');
const SMALL_FUNCTION = `function sumDigits(n) {
  let sum = 0;
  for (; n > 0; n = Math.floor(n / 10)) sum += n % 10;
  return sum;
}\n`;
const COPIES_OF_GALLERY = 10;
/** One short process varies much more than a long one. */
const ROUNDS = { one: 7, many: 1 };
const WANTED_RATIO = 5;

interface Sample {
  seconds: number;
  summary: string;
}

/** Prints the ratios, and tells whether all are met. `release` is a checkout that was built. */
export function compareSpeedWith(release: string): boolean {
  const theirs = join(resolve(release), 'dist/src/cli/bin.js');
  const scratch = mkdtempSync(join(tmpdir(), 'alacarte-bench-'));
  try {
    const gallery = readdirSync(GALLERY)
      .filter((name) => name.endsWith('.input.js'))
      .map((name) => readFileSync(join(GALLERY, name), 'utf8'));
    const many = Array.from({ length: COPIES_OF_GALLERY }, () => gallery).flat();
    return [
      compareOn(writeFolder(scratch, [SMALL_FUNCTION]), theirs, ROUNDS.one),
      compareOn(writeFolder(scratch, many), theirs, ROUNDS.many),
    ].every(Boolean);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Each function gets a name of its own, so that nothing can be reused from a copy. */
function writeFolder(parent: string, texts: string[]): string {
  const folder = join(parent, String(texts.length));
  mkdirSync(folder);
  for (const [index, text] of texts.entries())
    writeFileSync(join(folder, `${index}.js`), text.replace(/^function \w+/, `$&${index}`));
  return folder;
}

function compareOn(folder: string, theirs: string, roundCount: number): boolean {
  const count = readdirSync(folder).length;
  const rounds = Array.from({ length: roundCount }, () => ({
    before: verifyWith(theirs, folder),
    now: verifyWith(ALACARTE, folder),
  }));
  const ratio = median(rounds.map(({ before, now }) => before.seconds / now.seconds)) ?? NaN;
  for (const build of ['before', 'now'] as const) {
    const seconds = median(rounds.map((round) => round[build].seconds)) ?? NaN;
    const each = ((1000 * seconds) / count).toFixed(0);
    console.log(
      `${build.padEnd(7)}${each.padStart(5)} ms a function. ${rounds[0]?.[build].summary}`,
    );
  }
  const isMet = ratio >= WANTED_RATIO;
  console.log(
    `${ratio.toFixed(2)} times as fast  ≥ ${WANTED_RATIO}  ${isMet ? 'met' : 'MISSED'}\n`,
  );
  return isMet;
}

/** The shell's `times` counts every thread of the process, from its start to its very end. */
function verifyWith(command: string, cwd: string): Sample {
  const args = [process.execPath, command, 'rewrite', '--verify', '.'];
  const script = '"$@" 2>&1 >/dev/null && times';
  const output = execFileSync('sh', ['-c', script, 'sh', ...args], { cwd, encoding: 'utf8' });
  const seconds = [...output.matchAll(/(\d+)m([\d.]+)s/g)]
    .slice(-2)
    .reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0);
  return { seconds, summary: /^Verified .*/m.exec(output)?.[0] ?? '' };
}
