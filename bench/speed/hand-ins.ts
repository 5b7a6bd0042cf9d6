import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const GALLERY = join(import.meta.dirname, '../../__testfixtures__/gallery');
const FUNCTIONS_IN_A_FILE = 5;
const COMMENT =
  '/**\n * Solves one part of the exercise.\n * It was tried on the examples from the lecture.\n */\n';

/** Writes files of about 70 lines. Every other one has loops, in two of its five functions. */
export function writeHandIns(folder: string, count: number, scale = 1): string {
  const [looping, recursive] = [programs('.input.js'), programs('.output.js')];
  mkdirSync(folder, { recursive: true });
  for (let file = 0; file < count; file++) {
    const parts = Array.from({ length: FUNCTIONS_IN_A_FILE * scale }, (_, part) => {
      const pool = file % 2 === 0 && part % FUNCTIONS_IN_A_FILE < 2 ? looping : recursive;
      const text = pool[(file + part * 5) % pool.length] ?? '';
      const name = /^function (\w+)/.exec(text)?.[1] ?? '';
      return COMMENT + text.replace(new RegExp(`\\b${name}\\b`, 'g'), `${name}${file}x${part}`);
    });
    writeFileSync(join(folder, `student-${file}.js`), parts.join('\n'));
  }
  return folder;
}

/** Writes one function with many loops. */
export function writeLongFunction(folder: string, loops: number): string {
  const body = Array.from(
    { length: loops },
    (_, k) => `  for (let i = 0; i < xs.length; i++) {\n    total += xs[i] * ${k};\n  }\n`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'long.js'),
    `function f(xs) {\n  let total = 0;\n${body.join('')}  return total;\n}\n`,
  );
  return folder;
}

function programs(ending: string): string[] {
  return readdirSync(GALLERY)
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => readFileSync(join(GALLERY, name), 'utf8'));
}
