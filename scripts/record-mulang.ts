/**
 * Records Mulang's answers, and prints where ours differ. Mulang is installed outside the project.
 *
 *     npx tsx scripts/record-mulang.ts <folder of mulang> <Language> [folder of programs]
 *
 * Without programs, those that are recorded are compared again. A `.json` program is a tree.
 */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { analyseMulang, type MulangRequest } from '../src/index.ts';
import { inspectionNames } from '../src/rules/expectations/inspections/catalogue/index.ts';
import { SMELLS } from '../src/rules/expectations/smells/catalogue/index.ts';
import {
  answersOf,
  differencesBetween,
  listIn,
  questionsFor,
  type Analyse,
  type RecordedProgram,
  type Recording,
} from './mulang/recording.ts';

type Sample = MulangRequest['sample'];

const [mulangFolder, language, programsFolder] = process.argv.slice(2);
if (!mulangFolder || !language) throw new Error("Give Mulang's folder and a language.");
const fixture = `__testfixtures__/mulang/languages/${language.toLowerCase()}.json`;
mkdirSync(path.dirname(fixture), { recursive: true });
const recording = programsFolder
  ? await record(mulangFolder, language, programsFolder)
  : (JSON.parse(readFileSync(fixture, 'utf8')) as Recording);
await compare(recording);
writeFileSync(fixture, withAProgramOnEachLine(recording));

function withAProgramOnEachLine({ inspections, programs }: Recording): string {
  const lines = programs.map((program) => JSON.stringify(program)).join(',\n');
  return `{"inspections":"${inspections}","programs":[\n${lines}\n]}\n`;
}

async function record(mulang: string, name: string, folder: string): Promise<Recording> {
  const oracle = createRequire(import.meta.url)(path.resolve(mulang)) as { analyse: Analyse };
  const analyse: Analyse = (request) => oracle.analyse(request);
  const inspections = (await inspectionsKnownTo(analyse)).join();
  const programs: RecordedProgram[] = [];
  for (const file of readdirSync(folder).sort()) {
    const content = readFileSync(path.join(folder, file), 'utf8');
    const sample = file.endsWith('.json')
      ? { tag: 'MulangSample', ast: JSON.parse(content) as unknown }
      : { tag: 'CodeSample', language: name, content };
    try {
      programs.push(await recordOne(analyse, sample as Sample, inspections));
    } catch (error) {
      console.log(`Mulang cannot read ${file}: ${JSON.stringify(error, ['message', '_msg'])}`);
    }
  }
  return { inspections, programs };
}

/** Mulang says yes to what it does not know, even of an empty program. */
async function inspectionsKnownTo(analyse: Analyse): Promise<string[]> {
  const empty = { tag: 'CodeSample', language: 'JavaScript', content: '' } as const;
  const questions = inspectionNames().map((name) => `* ${name}`);
  const unknown = await answersOf(analyse, empty, questions);
  return inspectionNames().filter((name) => !unknown.includes(`* ${name}`));
}

async function recordOne(
  analyse: Analyse,
  sample: Sample,
  inspections: string,
): Promise<RecordedProgram> {
  const response = await analyse({ sample, spec: { includeOutputIdentifiers: true } });
  if (response.tag === 'AnalysisFailed') throw new Error(response.reason);
  const [declared = [], used = []] = (response.outputIdentifiers ?? []).map((names) =>
    [...new Set(names)].filter((name) => /^[a-z]\w*$/i.test(name)),
  );
  const [first, second = first, third] = spread(declared);
  const asked = {
    names: [...new Set([...spread(declared), ...spread(used)])].join(),
    bindings: first ? [first, third ?? [], `Intransitive:${second}`].flat().join() : '',
  };
  const yes = await answersOf(analyse, sample, questionsFor(inspections, asked));
  return { sample, ...asked, yes: yes.join(), differences: '' };
}

/** The first, the middle and the last. */
function spread(names: string[]): string[] {
  return [...new Set([0, names.length >> 1, -1].flatMap((index) => names.at(index) ?? []))];
}

async function compare({ inspections, programs }: Recording): Promise<void> {
  const totals = { asked: 0, positive: 0, different: 0 };
  for (const [index, program] of programs.entries()) {
    const questions = questionsFor(inspections, program);
    const ours = await answersOf(analyseMulang, program.sample, questions);
    const differences = differencesBetween(ours, listIn(program.yes));
    program.differences = differences.join();
    totals.asked += questions.length + SMELLS.length;
    totals.positive += new Set([...ours, ...listIn(program.yes)]).size;
    totals.different += differences.length;
    const signed = differences.map((one) => `${ours.includes(one) ? '+' : '-'}${one}`);
    if (signed.length > 0) console.log(`${index}: ${signed.join(', ')}`);
  }
  const share = (whole: number): string =>
    `${(100 - (100 * totals.different) / whole).toFixed(2)}% of ${whole}`;
  console.log(`+ is a yes only here, and - a yes only in Mulang. ${programs.length} programs.`);
  console.log(`Agreed: ${share(totals.asked)} answers, ${share(totals.positive)} with a yes.`);
}
