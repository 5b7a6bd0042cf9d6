// Measures how readable the rewrite of a folder is, and exits with 1 if it misses a target.
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { rewriteLoops, SourceError, type RewriteOptions } from '../src/index.ts';
import { findInputs, readSource } from '../src/node.ts';
import { STYLES } from '../src/rewrite/options.ts';
import { parse } from '../src/syntax/parse.ts';
import { measureFile, type FileMeasures } from './readability/measure-file.ts';
import { sample } from './readability/sample.ts';
import { score, scoreLesson, type Score } from './readability/targets.ts';
import { typeCheck, worsened, type Complaints } from './readability/type-check.ts';

const USAGE = `Usage: npm run bench:readability -- <folder> [options]
  --style <style>   measure one style only: exact or lesson
  --misses          list what counts against each measure
  --sample <count>  print that many rewritten functions, picked at random, in each mode
  --seed <seed>     pick another sample (default: 1)
  --assigning       list the helpers that still assign, with their variables`;

const MODES: [string, RewriteOptions][] = [
  ['Lesson', { style: 'lesson' }],
  ['Exact', { style: 'exact' }],
  ['Exact, with --assume arrays,numbers', { style: 'exact', assume: ['arrays', 'numbers'] }],
];

interface Arguments {
  folder: string;
  style?: string;
  size: number;
  seed: string;
  assigning: boolean;
  misses: boolean;
}

const { folder, style, size, seed, assigning, misses } = readArguments();
const originals = await readFolder().catch((error: unknown) => stop(String(error)));
const complaintsBefore = typeCheckAmong(originals);
const modes = MODES.filter(([, options]) => style === undefined || options.style === style);
const scores = modes.flatMap(([title, options]) => measureMode(title, options));
process.exitCode = scores.some(({ met }) => met === false) ? 1 : 0;

function stop(message: string): never {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readArguments(): Arguments {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        style: { type: 'string' },
        misses: { type: 'boolean', default: false },
        sample: { type: 'string', default: '0' },
        seed: { type: 'string', default: '1' },
        assigning: { type: 'boolean', default: false },
      },
    });
    const [folder, another] = positionals;
    if (!folder || another || !statSync(folder).isDirectory()) stop('Give one folder.');
    if (!/^\d+$/.test(values.sample)) stop('--sample takes a whole number.');
    if (values.style !== undefined && !STYLES.some((known) => known === values.style))
      stop(`--style takes ${STYLES.join(' or ')}.`);
    return { ...values, folder, size: Number(values.sample) };
  } catch (error) {
    stop(String(error));
  }
}

async function readFolder(): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const path of await findInputs([folder])) {
    try {
      const { text } = await readSource(path);
      parse(text, { filename: path });
      texts.set(path, text);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      console.warn(`Left out ${path}: ${error.message}`);
    }
  }
  return texts;
}

function typeCheckAmong(texts: Map<string, string>): Complaints {
  return typeCheck(folder, new Map([...texts].filter(([path]) => /\.[cm]?tsx?$/i.test(path))));
}

function measureMode(title: string, options: RewriteOptions): Score[] {
  const rewritten = new Map<string, string>();
  const files = [...originals].map(([filename, text]) => {
    const { code } = rewriteLoops(text, { ...options, filename });
    rewritten.set(filename, code);
    return measureFile(filename, text, code);
  });
  if (files.every(({ loops }) => loops === 0)) stop(`There is no loop in ${folder}.`);
  const worse = worsened(complaintsBefore, typeCheckAmong(rewritten));
  const rows =
    options.style === 'lesson'
      ? scoreLesson(files, worse.size)
      : score(files, worse.size, options.assume !== undefined);

  console.log(`\n${title}`);
  printDetails(files, worse);
  if (misses) rows.forEach(printMisses);
  for (const { measure, value, target, met } of rows) {
    const verdict = met === undefined ? '' : met ? 'met' : 'MISSED';
    console.log(
      `  ${measure.padEnd(45)}${value.padEnd(24)}${target.padEnd(7)}${verdict}`.trimEnd(),
    );
  }
  return rows;
}

function printMisses(row: Score): void {
  if (row.misses.length === 0) return;
  console.log(`  Against "${row.measure}":\n${row.misses.map((line) => `    ${line}\n`).join('')}`);
}

function printDetails(files: FileMeasures[], worse: Complaints): void {
  const functions = files.flatMap((file) => file.functions);
  for (const { place, text } of sample(functions, size, seed))
    console.log(`// ${place}\n${text}\n`);
  for (const { place, name, assigns } of assigning ? files.flatMap((file) => file.helpers) : [])
    if (assigns.length > 0) console.log(`  ${place} ${name} assigns ${assigns.join(', ')}`);
  for (const { place, text, inTail } of files.flatMap((file) => file.recursiveCalls))
    if (!inTail) console.log(`  ${place} is not a tail call: ${text.trim()}`);
  for (const [path, complaints] of worse)
    for (const { kind, detail } of complaints) console.log(`  ${path} ${kind} ${detail}`);
}
