import type { Focus as Run } from '../../analysis/region.ts';
import { defineRule, type Place, type Rule } from '../index.ts';
import { ArgumentError } from '../../syntax/argument-error.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';
import { readEdl, type EdlExpectation } from './edl/compile.ts';
import { readExpectation } from './inspections/expectation.ts';
import { not, sentenceFor, type Question } from './inspections/question.ts';
import { narrow, regionOfFunctions, wholeOf, type Region } from './inspections/region.ts';
import { quoted } from './inspections/wording.ts';

/**
 * Finds the code that meets an expectation such as `Calls:head`.
 * @throws {TypeError} for an unknown inspection or matcher
 */
export function expectRule(inspection: string, binding = '*'): Rule {
  const question = readExpectation({ binding, inspection });
  return ruleFor('expect', [{ title: undefined, question }], 'all');
}

/**
 * Finds the code that meets EDL expectations: all of them, or with `needs: 'any'` each on its own.
 * @throws {TypeError} with the line and column of a mistake
 */
export function edlRule(text: string, options: { needs?: 'all' | 'any' } = {}): Rule {
  warnOfUnknownOptions(options, ['needs']);
  const expectations = readEdl(text, { allowBare: true });
  if (expectations.length === 0) throw new ArgumentError('This EDL text has no expectation.');
  return ruleFor('edl', expectations, options.needs ?? 'all');
}

function ruleFor(name: string, expectations: EdlExpectation[], needs: 'all' | 'any'): Rule {
  function find(file: SourceFile, run?: Run): Place[] {
    const breaches = expectations.map(({ title, question }) =>
      breachesOf({ title, question: not(question) }, regionFor(file, run), run),
    );
    return needs === 'all' && breaches.some(({ length }) => length === 0) ? [] : breaches.flat();
  }

  const description = expectations.map(({ question }) => describe(question)).join(', and ');
  return Object.freeze({
    ...defineRule({ name, description, find }),
    findInRun: find,
    shortfallsIn: (file: SourceFile, run?: Run) =>
      expectations.flatMap((expectation) => breachesOf(expectation, regionFor(file, run), run)),
    obstacleIn({ program }: SourceFile): string | undefined {
      const missing = expectations
        .flatMap(({ question }) => question.needs)
        .find((context) => narrow(wholeOf(program), context).roots.length === 0);
      return (
        missing && `This exercise needs ${quoted(missing.name)}, and this file does not declare it.`
      );
    },
  });
}

function describe(question: Question): string {
  return `code ${question.say({ subject: 'that', mood: 'does', negated: false })}`;
}

function regionFor({ program }: SourceFile, run: Run | undefined): Region {
  return run ? regionOfFunctions(program, [...run.starts], run) : wholeOf(program);
}

/** Where a question fails: at the code that decides it, or else at the name of its context. */
function breachesOf({ title, question }: EdlExpectation, region: Region, run?: Run): Place[] {
  const { holds, places } = question.ask(region);
  if (holds) return [];
  const sentence = `${sentenceFor(question, run && quoted(run.name))}.`;
  const message = title === undefined ? sentence : `${title}: ${sentence}`;

  const [context] = question.needs;
  const [root] = context ? narrow(region, context).roots : run ? region.roots : [];
  const home = root && ('nameNode' in root ? root.nameNode : root.node);
  const spans = places.length > 0 ? new Set(places) : [home ?? { start: 0, end: 0 }];
  return Array.from(spans, ({ start, end }) => ({ start, end, message }));
}
