import { readFileSync } from 'node:fs';
import { zipOf, type Pupil } from './layouts.ts';

/* A class for examples/power, whose scores follow from how each hand-in is made. */

export const CONFIG = 'examples/power/alacarte.config.yaml';
export const MAX_SCORE = 11;

export interface KnownPupil extends Pupil {
  oddity: string;
  status: 'graded' | 'needs-review' | 'no-code';
  score: number;
}

const STARTER = readFileSync('examples/power/starter/power.js', 'utf8');

const BODY = 'function power(b, n) {\n  return n === 0 ? 1 : b * power(b, n - 1);\n}\n';
const RIGHT = `export ${BODY}`;
const LOOP = 'function power(b, n) { let p = 1; for (let i = 0; i < n; i++) p *= b; return p; }';

/** What keeping to the language and avoiding the two forbidden things earns. */
const FOR_AVOIDING = 3;

/** Not the real one, but with its banner, its wrapper, its size and its loops. */
function library(banner: string, name: string, joint: string) {
  const parts = Array.from(
    { length: 900 },
    (_, n) => `e.f${n}=function(t){for(var r=0,n=0;n<t.length;n++)r+=t[n]*${n};return r};`,
  );
  return `${banner}\n!function(w){var e={};${parts.join(joint)}w.${name}=e}(this);\n`;
}

const JQUERY = library('/*! jQuery v3.7.1 | (c) OpenJS Foundation */', 'jQuery', '');
const P5 = library('/*! p5.js v1.9.0 November 28, 2023 */', 'p5', '\n');

type Kind = [oddity: string, score: number, work: Partial<Pupil>, status?: KnownPupil['status']];

const file = (text: string | Buffer, name = 'power.js') => ({ files: { [name]: text } });

async function kinds(): Promise<Kind[]> {
  const zipped = await zipOf({ 'hw/power.js': RIGHT, '__MACOSX/hw/._power.js': '\0\x05\x16\x07' });
  return [
    ['right', MAX_SCORE, file(RIGHT)],
    ['late', MAX_SCORE, { ...file(RIGHT), isLate: true }],
    ['CommonJS', MAX_SCORE, file(`${BODY}module.exports = { power };\n`)],
    ['prints at the top level', MAX_SCORE, file(`${RIGHT}console.log(power(2, 5));\n`)],
    ['a zip with __MACOSX', MAX_SCORE, file(zipped, 'hw.zip')],
    [
      'two files',
      MAX_SCORE,
      { files: { 'power.js': "export { power } from './maths.js';\n", 'maths.js': RIGHT } },
    ],
    ['jQuery', MAX_SCORE, { files: { 'power.js': RIGHT, 'jquery.min.js': JQUERY } }],
    ['p5.js', MAX_SCORE, { files: { 'power.js': RIGHT, 'p5.js': P5 } }],
    ['a .txt file', MAX_SCORE, file(RIGHT, 'power.txt')],
    ['online text', MAX_SCORE, { onlineText: `<pre>${RIGHT}</pre>` }],
    // Only the two tests of the file import it by its name.
    ['a misspelt file name', MAX_SCORE - 2, file(RIGHT, 'pwoer.js')],
    ['a misspelt function', FOR_AVOIDING, file(RIGHT.replaceAll('power', 'pwer'))],
    // Only `power(2, 0)` passes.
    ['no recursion', FOR_AVOIDING + 1, file('export function power() { return 1; }')],
    // It meets the `require`, and no test.
    ['endless', FOR_AVOIDING + 2, file('export function power(b, n) { return power(b, n); }')],
    // It loses the `require` and the test that must recurse.
    ['an operator', MAX_SCORE - 4, file('export const power = (b, n) => b ** n;')],
    ['a loop', 0, file(`export ${LOOP}`)],
    [
      'a loop in x.min.js',
      0,
      {
        files: {
          'power.js':
            "import { power as p } from './x.min.js';\nexport const power = (b, n) => p(b, n);",
          'x.min.js': `${JQUERY}export ${LOOP}`,
        },
      },
    ],
    ['a syntax error', 0, file(RIGHT.replace('}', ''))],
    ['the starter', 0, file(STARTER.replaceAll('\n', '\r\n')), 'no-code'],
    ['an empty file', 0, file(''), 'no-code'],
    ['a PDF', 0, file(Buffer.from('%PDF-1.7\n\0\0'), 'power.pdf'), 'no-code'],
    // It meets the `require`, and `power(2, 0)` does not get as far as the package.
    [
      'a missing package',
      FOR_AVOIDING + 3,
      file(
        `import { multiply } from 'mathjs';\n${RIGHT.replace('b * power(b, n - 1)', 'multiply(b, power(b, n - 1))')}`,
      ),
      'needs-review',
    ],
  ];
}

const NAMES = ['Zoë Müller', 'José Núñez', 'Ann Lee', '=Sum Formula', "Seán O'Neil", 'Ann Lee'];

/** Each kind in turn. Without a size, each once. */
export async function knownClass(size?: number): Promise<KnownPupil[]> {
  const all = await kinds();
  return Array.from({ length: size ?? all.length }, (_, index) => {
    const [oddity, score, work, status = 'graded'] = all[index % all.length] as Kind;
    const name = NAMES[index % NAMES.length] as string;
    return { id: String(7000 + index), name, files: {}, ...work, oddity, score, status };
  });
}
