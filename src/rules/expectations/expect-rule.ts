import { regionOf, type Region } from '../../analysis/region.ts';
import { ArgumentError } from '../../syntax/argument-error.ts';
import type { Origin } from './tree/origin.ts';
import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';
import { startOf, type Finding } from '../findings.ts';
import { ruleOf, type Rule } from '../rule.ts';
import { readEdl, type EdlExpectation } from './edl/compile.ts';
import { narrow } from './inspections/context.ts';
import { excerptOf, type Excerpt, type Policy } from './inspections/excerpt.ts';
import { readExpectation } from './inspections/expectation.ts';
import { not, sentenceFor, type Answer, type Question } from './inspections/question.ts';
import { quoted } from './inspections/wording.ts';
import { fileAt } from './tree/program-terms.ts';

/**
 * Finds the code that meets an expectation such as `Calls:head`.
 * @throws {TypeError} for an unknown inspection or matcher
 */
export function expectRule(inspection: string, binding = '*'): Rule {
  const question = readExpectation({ binding, inspection });
  return ruleFor(
    'expect',
    [{ title: undefined, question }],
    'all',
    question.isScoped ? 'mentions' : 'calls',
  );
}

/**
 * Finds the code that meets EDL expectations: all of them, or with `needs: 'any'` each on its own.
 * @throws {TypeError} with the line and column of a mistake
 */
export function edlRule(text: string, options: { needs?: 'all' | 'any' } = {}): Rule {
  warnOfUnknownOptions(options, ['needs']);
  const expectations = readEdl(text, { allowBare: true });
  if (expectations.length === 0) throw new ArgumentError('This EDL text has no expectation.');
  return ruleFor('edl', expectations, options.needs ?? 'all', 'calls');
}

function ruleFor(
  name: string,
  expectations: EdlExpectation[],
  needs: 'all' | 'any',
  policy: Policy,
): Rule {
  const description = expectations.map(({ question }) => describe(question)).join(', and ');
  return ruleOf({ name, description }, (region) => {
    const obstacle = obstacleIn(region, expectations, policy);
    const excerpt = excerptOf(region, policy);
    const answers = expectations.map((each) => ({ ...each, ...each.question.ask(excerpt) }));
    const met = answers.filter(({ holds }) => holds);
    const unmet = answers.filter(({ holds }) => !holds);
    return {
      findings:
        needs === 'all' && unmet.length > 0
          ? []
          : met.flatMap((answer) =>
              breachesOf({ ...answer, question: not(answer.question) }, excerpt),
            ),
      shortfalls: () => unmet.flatMap((answer) => breachesOf(answer, excerpt)),
      obstacle,
    };
  });
}

function describe(question: Question): string {
  return `code ${question.say({ subject: 'that', mood: 'does', negated: false })}`;
}

function obstacleIn(
  { program, files, focus }: Region,
  expectations: EdlExpectation[],
  policy: Policy,
): string | undefined {
  const contexts = expectations.flatMap(({ question }) => question.needs);
  if (contexts.length === 0) return undefined;
  const whole = excerptOf(regionOf(program, 'forbid', focus ? program.files : files), policy);
  const missing = contexts.find(({ name }) => !narrow(whole, { name, transitive: false }));
  const holder = files.length > 1 ? 'these files do' : 'this file does';
  return missing && `This exercise needs ${quoted(missing.name)}, and ${holder} not declare it.`;
}

/** Where a question fails: at the code that decides it, or else at the name of its context. */
function breachesOf(
  { title, question, places }: EdlExpectation & Answer,
  excerpt: Excerpt,
): Finding[] {
  const { program, region } = excerpt;
  const sentence = `${sentenceFor(question, region.focus && quoted(region.focus.name))}.`;
  const message = title === undefined ? sentence : `${title}: ${sentence}`;
  const at = (node: Origin): Finding => ({
    file: fileAt(program, node),
    place: { start: node.start, end: node.end, message },
  });
  if (places.length > 0) return Array.from(new Set(places), at);

  const [context] = question.needs;
  const [root] = (context ? narrow(excerpt, context) : excerpt)?.roots ?? [];
  return [root ? at('nameNode' in root ? root.nameNode : root.node) : startOf(region, { message })];
}
