// Grades generated classes, beside one Vitest process for a student. Usage: npm run bench:grade
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CONFIG, knownClass } from '../test/grading/known-class.ts';
import { layOut } from '../test/grading/layouts.ts';
import { median } from './median.ts';
import { ALACARTE } from './speed/peers.ts';
import { peakMemory, timesOf, type Run } from './speed/processes.ts';
import { showTargets } from './speed/targets.ts';

const scratch = mkdtempSync(join(tmpdir(), 'alacarte-bench-'));
try {
  const [few, many] = [await gradingOf(120), await gradingOf(1200)];
  const rounds = timesOf({ few, vitest: vitestForOne() }, 3);
  const [fewTime = NaN, vitestTime = NaN] = (['few', 'vitest'] as const).map((name) =>
    median(rounds.map((ms) => ms[name])),
  );
  const start = performance.now();
  const megabytes = peakMemory(many);
  const manyTime = performance.now() - start;
  console.log(
    `120 students ${Math.round(fewTime)} ms, one Vitest process ${Math.round(vitestTime)} ms`,
  );
  showTargets([
    ['120 students ÷ 120 Vitest processes', fewTime / (120 * vitestTime), 0.1],
    ['1,200 students ÷ 120 students', manyTime / fewTime, 12],
    ['MB for 1,200 students', megabytes, 1000],
  ]);
} finally {
  rmSync(scratch, { recursive: true });
}

async function gradingOf(size: number): Promise<Run> {
  const cwd = join(scratch, String(size));
  const download = await layOut(cwd, 'moodle.zip', await knownClass(size));
  return {
    cwd,
    args: [ALACARTE, 'grade', download, '--config', resolve(CONFIG), '--output', 'out'],
  };
}

function vitestForOne(): Run {
  const cwd = join(scratch, 'one');
  cpSync('examples/power/solution', cwd, { recursive: true });
  cpSync('examples/power/power.test.js', join(cwd, 'power.test.js'));
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  return { cwd, args: [resolve('node_modules/vitest/vitest.mjs'), 'run'] };
}
