// Times one analysis beside Mulang's. Usage: npm run bench:mulang -- <folder with mulang installed>
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type * as Library from '../src/index.ts';
import { median } from './median.ts';

const TARGET = 10;
const [WARM_UP, ROUNDS] = [20, 60];

const folder = process.argv[2];
if (folder === undefined) {
  console.error('Run `npm install mulang@6.0.6` in a folder outside the project, and name it.');
  process.exit(2);
}

const content = readFileSync(
  join(import.meta.dirname, '../__testfixtures__/mulang/shop.js'),
  'utf8',
);
const EXPECTATIONS = [
  ...['* DeclaresFunction:total', '* Not:UsesWhile', '* UsesForeach', '* DeclaresObject:shop'],
  ...['total Uses:price', 'Intransitive:total Calls:cost', 'receipt UsesPrint', '* Raises'],
  ...['* DeclaresRecursively:countDown', 'shop DeclaresAttribute:name:WithLiteral'],
];
const requestFor = (round: number): Library.MulangRequest => ({
  // A different text each time, so that no cache could answer.
  sample: { tag: 'CodeSample', language: 'JavaScript', content: `${content}// ${round}\n` },
  spec: {
    expectations: EXPECTATIONS.map((text) => {
      const [binding = '', inspection = ''] = text.split(' ');
      return { binding, inspection };
    }),
    customExpectations: 'expectation: within `cost` returns with math',
    smellsSet: { tag: 'AllSmells', exclude: ['HasUsageTypos', 'HasDeclarationTypos'] },
  },
});

type Analyse = (
  request: Library.MulangRequest,
) => Promise<Library.MulangResponse> | Library.MulangResponse;
const ours = createRequire(import.meta.url)('../dist/src/index.js') as typeof Library;
const theirs = createRequire(join(resolve(folder), 'package.json'))('mulang') as {
  analyse: Analyse;
};

async function measure(analyse: Analyse): Promise<{ median: number; answers: string }> {
  const times: number[] = [];
  let answers = '';
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const start = performance.now();
    const response = await analyse(requestFor(round));
    times.push(performance.now() - start);
    if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
    const smells = response.smells.map(({ binding, inspection }) => `${binding} ${inspection}`);
    answers = [...response.expectationResults.map(({ result }) => result), ...smells].join();
  }
  return { median: median(times.slice(WARM_UP)) ?? NaN, answers };
}

const mulang = await measure((request) => theirs.analyse(request));
const alacarte = await measure(ours.analyseMulang);
if (mulang.answers !== alacarte.answers)
  throw new Error(`The answers differ:\n${mulang.answers}\n${alacarte.answers}`);
const ratio = mulang.median / alacarte.median;
console.log(`Mulang ${mulang.median.toFixed(1)} ms, alacarte ${alacarte.median.toFixed(2)} ms`);
console.log(`${ratio.toFixed(1)} times as fast  ≥ ${TARGET} ${ratio >= TARGET ? 'met' : 'MISSED'}`);
process.exitCode = ratio >= TARGET ? 0 : 1;
