import * as fs from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { describeSystemError } from '../files/system-error.ts';
import type { ClassReport } from '../../grading/class-report.ts';
import { pageFor, SIGNATURE, TEMPLATE } from '../../grading/page.ts';
import { UsageError } from './usage-error.ts';

export function isReport(path: string): boolean {
  try {
    if (!fs.statSync(path).isFile()) return false;
    const start = Buffer.alloc(SIGNATURE.length);
    const file = fs.openSync(path, 'r');
    try {
      fs.readSync(file, start);
    } finally {
      fs.closeSync(file);
    }
    return start.toString() === SIGNATURE;
  } catch {
    // It then counts as a hand-in, and reading it reports why.
    return false;
  }
}

/**
 * Objects, before any work is done, to an output that cannot be written or must not be replaced.
 *
 * @throws {UsageError}
 */
export function vetOutput(output: string, folder: string, inputs: readonly string[]): void {
  const isPrecious = writing(output, () => {
    const existing = fs.statSync(output, { bigint: true, throwIfNoEntry: false });
    fs.accessSync(existing ? output : dirname(output), fs.constants.W_OK);
    if (existing?.isDirectory()) throw new Error('it is a folder');
    if (!existing?.isFile() || isReport(output)) return false;
    return isInside(folder, output) || inputs.some((input) => isSameFile(input, existing));
  });
  if (isPrecious) {
    throw new UsageError(
      `"${output}" is one of the class's files, and no earlier report. Choose another --output.`,
    );
  }
}

/** @throws {UsageError} */
export function writeReport(output: string, report: ClassReport): void {
  const page = reportPage(report);
  writing(output, () => fs.writeFileSync(output, page));
}

export function reportPage(report: ClassReport): string {
  return pageFor(report, fs.readFileSync(join(dirname(__filename), TEMPLATE), 'utf8'));
}

/** @throws {UsageError} if the step fails */
export function writing<Result>(output: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new UsageError(`Could not write "${output}": ${describeSystemError(error)}.`);
  }
}

function isInside(folder: string, path: string): boolean {
  const way = relative(fs.realpathSync.native(folder), fs.realpathSync.native(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function isSameFile(path: string, { dev, ino }: fs.BigIntStats): boolean {
  if (!fs.existsSync(path)) return false;
  const stats = fs.statSync(path, { bigint: true });
  return stats.dev === dev && stats.ino === ino;
}
