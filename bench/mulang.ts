// Times analyses in each language beside Mulang's. Usage: npm run bench:mulang -- <folder with mulang installed>
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { listIn, type Recording } from '../scripts/mulang/recording.ts';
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
function expectationOf(text: string): { binding: string; inspection: string } {
  const [binding = '', inspection = ''] = text.split(' ');
  return { binding, inspection };
}

const requestFor = (round: number): Library.MulangRequest => ({
  // A different text each time, so that no cache could answer.
  sample: { tag: 'CodeSample', language: 'JavaScript', content: `${content}// ${round}\n` },
  spec: {
    expectations: EXPECTATIONS.map(expectationOf),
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

async function measure(
  analyse: Analyse,
  requests: Library.MulangRequest[],
): Promise<{ median: number; answers: string }> {
  const times: number[] = [];
  let answers = '';
  for (const request of requests) {
    const start = performance.now();
    const response = await analyse(request);
    times.push(performance.now() - start);
    if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
    const smells = response.smells.map(({ binding, inspection }) => `${binding} ${inspection}`);
    answers = [...response.expectationResults.map(({ result }) => result), ...smells].join();
  }
  return { median: median(times.slice(WARM_UP)) ?? NaN, answers };
}

const rounds = Array.from({ length: WARM_UP + ROUNDS }, (_, round) => round);

/** The recorded programs in turn, asked about their own names. The tests compare the answers. */
function requestsFrom({ programs }: Recording): Library.MulangRequest[] {
  return rounds.flatMap((round) => {
    const program = programs[round % programs.length];
    if (program?.sample.tag !== 'CodeSample') return [];
    const [name = 'total'] = listIn(program.names);
    const content = program.sample.content + '\n'.repeat(round);
    const expectations = EXPECTATIONS.map((text) => expectationOf(text.replace('total', name)));
    return {
      sample: { ...program.sample, content },
      spec: { ...requestFor(0).spec, expectations },
    };
  });
}

const RECORDINGS = join(import.meta.dirname, '../__testfixtures__/mulang/languages');
const recorded = readdirSync(RECORDINGS).map((file) =>
  requestsFrom(JSON.parse(readFileSync(join(RECORDINGS, file), 'utf8')) as Recording),
);

for (const requests of [rounds.map(requestFor), ...recorded]) {
  const sample = requests[0]?.sample;
  if (sample?.tag !== 'CodeSample') continue;
  const mulang = await measure((request) => theirs.analyse(request), requests);
  const alacarte = await measure(ours.analyseMulang, requests);
  if (sample.language === 'JavaScript' && mulang.answers !== alacarte.answers)
    throw new Error(`The answers differ:\n${mulang.answers}\n${alacarte.answers}`);
  const ratio = mulang.median / alacarte.median;
  console.log(
    `${sample.language}: Mulang ${mulang.median.toFixed(1)} ms, alacarte ${alacarte.median.toFixed(2)} ms, ` +
      `${ratio.toFixed(1)} times as fast  ≥ ${TARGET} ${ratio >= TARGET ? 'met' : 'MISSED'}`,
  );
  if (ratio < TARGET) process.exitCode = 1;
}
